// A game's id, which names its saved data wherever the game's files are.
#pragma once

#include <algorithm>
#include <string_view>

namespace curio {

constexpr size_t longest_game_id = 64;
/// What `is_game_id` allows, in the words of a message.
constexpr std::string_view game_id_rule =
    "1 to 64 letters, digits, dots, dashes and underscores of ASCII, and start with a letter or a digit";

/// An id is safe as part of a file's name.
inline bool is_game_id(std::string_view text) {
  const auto is_letter_or_digit = [](char byte) {
    return (byte >= 'a' && byte <= 'z') || (byte >= 'A' && byte <= 'Z') || (byte >= '0' && byte <= '9');
  };
  const auto is_allowed = [&](char byte) {
    return is_letter_or_digit(byte) || byte == '.' || byte == '-' || byte == '_';
  };
  return !text.empty() && text.size() <= longest_game_id && is_letter_or_digit(text[0]) &&
         std::ranges::all_of(text, is_allowed);
}

}  // namespace curio
