#include "engine/programs/loading/source_heading.hpp"

#include <fmt/format.h>

#include "engine/base/text.hpp"

namespace curio {
namespace {

/// Turns tabs and odd spaces into plain ones. Text that was pasted from a web page may have no-break spaces.
std::string with_plain_spaces(std::string_view text) {
  std::string plain;
  while (const std::optional<char32_t> character = take_utf8(text))
    append_utf8(plain, *character == '\t' || is_odd_space(*character) ? ' ' : *character);
  return plain.append(text);
}

}  // namespace

std::string heading_in(std::string_view source, std::string_view name) {
  const std::string_view mark = source.starts_with("//") ? "//" : ";";
  const std::string start = fmt::format(" {}: ", name);
  std::string text;
  while (source.starts_with(mark)) {
    const std::string line = with_plain_spaces(take_until(source, "\n").substr(mark.size()));
    if (!text.empty() && !line.starts_with("   ")) break;
    if (!text.empty()) text += fmt::format(" {}", trim(line));
    if (line.starts_with(start)) text = trim(line.substr(start.size()));
  }
  return text;
}

}  // namespace curio
