#include "engine/base/text.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cctype>
#include <charconv>
#include <utility>

namespace curio {
namespace {

constexpr bool is_surrogate(char32_t character) { return character >= 0xD800 && character <= 0xDFFF; }
constexpr bool is_character(char32_t character) { return character <= 0x10FFFF && !is_surrogate(character); }

/// Returns how many bytes the shortest encoding of a character has. UTF-8 allows no longer one.
constexpr size_t utf8_length(char32_t character) {
  if (character < 0x80) return 1;
  if (character < 0x800) return 2;
  return character < 0x10000 ? 3 : 4;
}

std::string from_wide_text(std::string_view bytes, size_t width, bool big_endian) {
  const auto unit_at = [&](size_t at) {
    char32_t unit = 0;
    for (size_t i = 0; i < width; ++i) unit = unit << 8 | static_cast<u8>(bytes[at + (big_endian ? i : width - 1 - i)]);
    return unit;
  };
  std::string text;
  for (size_t at = 0; at + width <= bytes.size(); at += width) {
    char32_t character = unit_at(at);
    if (character >> 10 == 0xD800 >> 10 && at + 2 * width <= bytes.size() &&
        unit_at(at + width) >> 10 == 0xDC00 >> 10) {
      at += width;
      character = 0x10000 + ((character & 0x3FF) << 10 | (unit_at(at) & 0x3FF));
    }
    append_utf8(text, character);
  }
  if (bytes.size() % width != 0) append_utf8(text, replacement_character);
  return text;
}

std::string to_utf8(std::string_view bytes) {
  using namespace std::string_view_literals;
  if (bytes.starts_with("\xFF\xFE\0\0"sv)) return from_wide_text(bytes, 4, false);
  if (bytes.starts_with("\0\0\xFE\xFF"sv)) return from_wide_text(bytes, 4, true);
  if (bytes.starts_with("\xFF\xFE")) return from_wide_text(bytes, 2, false);
  if (bytes.starts_with("\xFE\xFF")) return from_wide_text(bytes, 2, true);
  // UTF-16 without a mark starts, like all our formats, with an ASCII character: one byte of the first two is zero.
  if (bytes.size() >= 2 && (bytes[0] == 0) != (bytes[1] == 0)) return from_wide_text(bytes, 2, bytes[0] == 0);
  return std::string(bytes);
}

}  // namespace

std::optional<char32_t> take_utf8(std::string_view& text) {
  if (text.empty()) return std::nullopt;
  const auto lead = static_cast<u8>(text[0]);
  if (lead < 0x80) {
    text.remove_prefix(1);
    return lead;
  }
  const auto length = static_cast<size_t>(std::countl_one(lead));
  if (length < 2 || length > 4 || length > text.size()) return std::nullopt;
  char32_t character = lead & (0x7F >> length);
  for (const char byte : text.substr(1, length - 1)) {
    if ((byte & 0xC0) != 0x80) return std::nullopt;
    character = character << 6 | (byte & 0x3F);
  }
  if (utf8_length(character) != length || !is_character(character)) return std::nullopt;
  text.remove_prefix(length);
  return character;
}

void append_utf8(std::string& text, char32_t character) {
  if (!is_character(character)) character = replacement_character;
  if (character < 0x80) {
    text += static_cast<char>(character);
    return;
  }
  const int following = static_cast<int>(utf8_length(character)) - 1;
  text += static_cast<char>(0xFF80 >> following | character >> 6 * following);
  for (int i = following - 1; i >= 0; --i) text += static_cast<char>(0x80 | (character >> 6 * i & 0x3F));
}

size_t character_count(std::string_view text) {
  size_t count = 0;
  for (; !text.empty(); ++count) {
    if (!take_utf8(text)) text.remove_prefix(1);
  }
  return count;
}

std::string decode_text(std::string_view bytes) {
  constexpr std::string_view byte_order_mark = "\xEF\xBB\xBF";
  std::string text = to_utf8(bytes);
  size_t from = 0;
  while (std::string_view(text).substr(from).starts_with(byte_order_mark)) from += byte_order_mark.size();
  size_t to = 0;
  for (; from < text.size(); ++from) {
    if (text[from] == '\r' && text[from + 1] == '\n') continue;
    text[to++] = text[from] == '\r' ? '\n' : text[from];
  }
  text.resize(to);
  if (text.ends_with('\x1A')) text.pop_back();  // DOS editors end a file with Ctrl-Z.
  return text;
}

std::string printable(std::string_view text) {
  std::string shown;
  while (!text.empty()) {
    std::string_view rest = text;
    const char32_t character = take_utf8(rest).value_or(0);
    if (character < ' ' || (character >= 0x7F && character < 0xA0)) {
      shown += fmt::format("\\x{:02x}", static_cast<u8>(text[0]));
      text.remove_prefix(1);
    } else {
      append_utf8(shown, character);
      text = rest;
    }
  }
  return shown;
}

std::string printable_line(std::string_view text) {
  constexpr size_t tab_width = 8;
  std::string shown;
  size_t column = 0;
  while (!text.empty()) {
    const bool has_tab = text.find('\t') != std::string_view::npos;
    const std::string piece = printable(take_until(text, "\t"));
    column += character_count(piece);
    const size_t padding = has_tab ? tab_width - column % tab_width : 0;
    shown += piece + std::string(padding, ' ');
    column += padding;
  }
  return shown;
}

bool is_odd_space(char32_t character) {
  return (character >= 0x2000 && character <= 0x200A) ||
         std::u32string_view(U"\u00A0\u1680\u2028\u2029\u202F\u205F\u3000").find(character) !=
             std::u32string_view::npos;
}

bool is_invisible(char32_t character) {
  constexpr auto ranges = std::to_array<std::pair<char32_t, char32_t>>({{0xAD, 0xAD},
                                                                        {0x34F, 0x34F},
                                                                        {0x61C, 0x61C},
                                                                        {0x115F, 0x1160},
                                                                        {0x180B, 0x180F},
                                                                        {0x200B, 0x200F},
                                                                        {0x202A, 0x202E},
                                                                        {0x2060, 0x206F},
                                                                        {0x3164, 0x3164},
                                                                        {0xFE00, 0xFE0F},
                                                                        {0xFEFF, 0xFEFF},
                                                                        {0xE0000, 0xE0FFF}});
  return std::ranges::any_of(ranges,
                             [&](const auto& range) { return character >= range.first && character <= range.second; });
}

std::string code_point(char32_t character) { return fmt::format("U+{:04X}", static_cast<u32>(character)); }

std::string excerpt(std::string_view text) {
  constexpr size_t longest = 60;
  std::string shown;
  for (const size_t size = text.size(); !text.empty() && size - text.size() < longest;) {
    if (const std::optional<char32_t> character = take_utf8(text); !character) {
      shown += std::exchange(text, text.substr(1))[0];
    } else if (is_odd_space(*character) || is_invisible(*character)) {
      shown += '<' + code_point(*character) + '>';
    } else {
      append_utf8(shown, *character);
    }
  }
  return text.empty() ? shown : shown + "...";
}

std::string shortened(std::string_view words, size_t length, bool keep_end) {
  const size_t count = character_count(words);
  if (count <= length) return std::string(words);
  if (length == 0) return "";
  std::string_view rest = words;
  for (size_t taken = 0; taken < (keep_end ? count - length + 1 : length - 1); ++taken) {
    if (!take_utf8(rest)) rest.remove_prefix(1);
  }
  return keep_end ? "…" + std::string(rest) : std::string(words.substr(0, words.size() - rest.size())) + "…";
}

std::string shell_word(std::string_view text) {
  const auto is_among = [](char letter, std::string_view set) { return set.find(letter) != std::string_view::npos; };
  const auto is_plain = [&](char letter) {
    return std::isalnum(static_cast<u8>(letter)) != 0 || is_among(letter, "_=./@+-");
  };
  if (!text.empty() && std::ranges::all_of(text, is_plain)) return std::string(text);
  std::string word = "'";
  for (const char letter : text)
    word += is_among(letter, R"('"`\;&|<>()!)") ? fmt::format("'\\{}'", letter) : std::string(1, letter);
  return word + '\'';
}

std::string lower_case(std::string_view text) {
  std::string lower(text);
  for (char& letter : lower) {
    if (letter >= 'A' && letter <= 'Z') letter = static_cast<char>(letter - 'A' + 'a');
  }
  return lower;
}

std::string_view trim(std::string_view text) {
  constexpr std::string_view blanks = " \t\n\f\v";
  text.remove_prefix(std::min(text.find_first_not_of(blanks), text.size()));
  return text.substr(0, text.find_last_not_of(blanks) + 1);
}

std::string_view take_until(std::string_view& text, std::string_view separators) {
  const size_t end = separators.size() == 1 ? text.find(separators[0]) : text.find_first_of(separators);
  const std::string_view head = text.substr(0, end);
  text.remove_prefix(std::min(head.size() + 1, text.size()));
  return head;
}

std::string join(std::span<const std::string> parts, std::string_view separator) {
  std::string text;
  for (const std::string& part : parts) {
    if (&part != parts.data()) text += separator;
    text += part;
  }
  return text;
}

std::optional<u64> parse_digits(std::string_view text, int base) {
  u64 value = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value, base);
  if (error != std::errc() || end != text.data() + text.size()) return std::nullopt;
  return value;
}

std::optional<u64> parse_number(std::string_view text) {
  return text.starts_with("0x") || text.starts_with("0X") ? parse_digits(text.substr(2), 16) : parse_digits(text, 10);
}

void append_number(std::string& bytes, u64 number, size_t size) {
  for (size_t index = 0; index < size; ++index) bytes += static_cast<char>(number >> 8 * index);
}

std::string with_commas(u64 number) {
  return number < 1000 ? std::to_string(number) : fmt::format("{},{:03}", with_commas(number / 1000), number % 1000);
}

u64 fingerprint(std::string_view bytes) {
  u64 hash = 0xCBF29CE484222325;
  for (const char byte : bytes) hash = (hash ^ static_cast<u8>(byte)) * 0x100000001B3;
  return hash;
}

}  // namespace curio
