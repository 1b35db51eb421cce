#include "engine/toolchain/compiler/escapes.hpp"

#include "engine/base/text.hpp"

namespace curio::c {
namespace {

/// Takes an escape of one form from the front of a text, and returns its number.
std::optional<u64> take_escape(std::string_view& text, std::string_view prefix, size_t digits, int base) {
  if (!text.starts_with(prefix) || text.size() < prefix.size() + digits) return std::nullopt;
  const std::optional<u64> number = parse_digits(text.substr(prefix.size(), digits), base);
  if (number) text.remove_prefix(prefix.size() + digits);
  return number;
}

/// Takes the escapes of one character or of a run of bytes, and returns what they stand for. GCC writes a character as
/// \U000000f6, and a byte as \xc3, as \303, or with its sign extended as \37777777703.
std::string take_escapes(std::string_view& text) {
  std::string bytes;
  if (const std::optional<u64> character = take_escape(text, "\\U00", 6, 16)) {
    if (*character <= 0x10FFFF) append_utf8(bytes, static_cast<char32_t>(*character));
    return bytes;
  }
  for (;;) {
    std::optional<u64> byte = take_escape(text, "\\37777777", 3, 8);
    if (!byte) byte = take_escape(text, "\\", 3, 8);
    if (!byte) byte = take_escape(text, "\\x", 2, 16);
    if (!byte) return bytes;
    bytes += static_cast<char>(*byte);
  }
}

}  // namespace

std::string without_escapes(std::string_view message, std::string_view line, size_t offset) {
  std::string_view marked = line.substr(std::min(offset, line.size()));
  std::string_view after_marked = marked;
  take_utf8(after_marked);
  marked.remove_suffix(after_marked.size());

  std::string text;
  while (!message.empty()) {
    const char* const start = message.data();
    std::string letters = take_escapes(message);
    if (message.data() == start) message.remove_prefix(1);
    const std::string_view written(start, message.data());
    // For a stray character, GCC shows only the first byte.
    if (letters.size() == 1 && marked.size() > 1 && marked[0] == letters[0]) letters = excerpt(marked);
    const bool is_readable = !letters.empty() && printable(letters) == letters;
    text += is_readable && line.find(written) == std::string_view::npos ? letters : written;
  }
  return text;
}

}  // namespace curio::c
