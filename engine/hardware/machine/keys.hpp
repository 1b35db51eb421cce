// The keys that a program can ask about by their place, with the names that they have on a US keyboard.
#pragma once

#include <algorithm>
#include <array>
#include <optional>
#include <string_view>

#include "engine/base/numbers.hpp"

namespace curio {

/// A key's place on the keyboard, as its USB usage number. ROMs hold these numbers, and SDL's scancodes are the same.
using KeyPlace = u8;

struct NamedKey {
  std::string_view name;
  KeyPlace place;
  char character = 0;  ///< What the key types on a US keyboard, if anything.
};

/// Ctrl, Alt and the function keys are missing, since the window and the browser need them for shortcuts.
constexpr auto named_keys = std::to_array<NamedKey>({
    // clang-format off
    {"a", 4, 'a'}, {"b", 5, 'b'}, {"c", 6, 'c'}, {"d", 7, 'd'}, {"e", 8, 'e'}, {"f", 9, 'f'}, {"g", 10, 'g'},
    {"h", 11, 'h'}, {"i", 12, 'i'}, {"j", 13, 'j'}, {"k", 14, 'k'}, {"l", 15, 'l'}, {"m", 16, 'm'}, {"n", 17, 'n'},
    {"o", 18, 'o'}, {"p", 19, 'p'}, {"q", 20, 'q'}, {"r", 21, 'r'}, {"s", 22, 's'}, {"t", 23, 't'}, {"u", 24, 'u'},
    {"v", 25, 'v'}, {"w", 26, 'w'}, {"x", 27, 'x'}, {"y", 28, 'y'}, {"z", 29, 'z'},
    {"1", 30, '1'}, {"2", 31, '2'}, {"3", 32, '3'}, {"4", 33, '4'}, {"5", 34, '5'},
    {"6", 35, '6'}, {"7", 36, '7'}, {"8", 37, '8'}, {"9", 38, '9'}, {"0", 39, '0'},
    {"enter", 40, '\n'}, {"escape", 41, '\x1B'}, {"backspace", 42, '\b'}, {"tab", 43, '\t'}, {"space", 44, ' '},
    {"minus", 45, '-'}, {"equal", 46, '='}, {"left_bracket", 47, '['}, {"right_bracket", 48, ']'},
    {"backslash", 49, '\\'}, {"semicolon", 51, ';'}, {"quote", 52, '\''}, {"backquote", 53, '`'},
    {"comma", 54, ','}, {"period", 55, '.'}, {"slash", 56, '/'},
    {"home", 74}, {"page_up", 75}, {"delete", 76, '\x7F'}, {"end", 77}, {"page_down", 78},
    {"right", 79}, {"left", 80}, {"down", 81}, {"up", 82}, {"left_shift", 225}, {"right_shift", 229},
    // clang-format on
});

/// Returns the key at a place, or null if programs cannot ask about that one.
constexpr const NamedKey* key_at(int place) {
  const auto* const found =
      std::find_if(named_keys.begin(), named_keys.end(), [&](const NamedKey& key) { return key.place == place; });
  return found == named_keys.end() ? nullptr : found;
}

/// Finds a key by its name in lower case, or by the character that it types.
constexpr std::optional<KeyPlace> key_named(std::string_view name) {
  for (const NamedKey& key : named_keys) {
    if (name == key.name || (key.character != 0 && name == std::string_view(&key.character, 1))) return key.place;
  }
  return std::nullopt;
}

/// The place of a key that Curio's own code names. A wrong name does not compile.
consteval KeyPlace us_key(std::string_view name) { return key_named(name).value(); }

}  // namespace curio
