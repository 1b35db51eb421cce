#include "engine/hardware/devices/plain_text.hpp"

#include "engine/base/text.hpp"

namespace curio {

std::string PlainText::filter(std::string_view bytes) {
  constexpr size_t longest_character = 4;
  const std::string all = std::exchange(unfinished_, {}).append(bytes);
  std::string text;
  for (std::string_view rest = all; !rest.empty();) {
    const std::optional<char32_t> character = take_utf8(rest);
    const auto goes_on = [](char byte) { return (byte & 0xC0) == 0x80; };
    if (!character && rest.size() < longest_character && (rest[0] & 0xC0) == 0xC0 &&
        std::ranges::all_of(rest.substr(1), goes_on)) {
      unfinished_ = rest;
      break;
    }
    if (!character) rest.remove_prefix(1);
    const char32_t code = character.value_or(replacement_character);
    const bool is_text = code == '\n' || code == '\t' || (code >= ' ' && (code < 0x7F || code >= 0xA0));
    if (escapes_.read(code) == EscapeReader::Found::Character && is_text) append_utf8(text, code);
  }
  return text;
}

}  // namespace curio
