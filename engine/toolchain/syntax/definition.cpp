#include "engine/toolchain/syntax/definition.hpp"

#include <algorithm>
#include <cctype>
#include <limits>

#include "engine/base/text.hpp"

namespace curio {

bool is_definition(std::string_view text) {
  const u8 first = trim(text).empty() ? 0 : static_cast<u8>(trim(text)[0]);
  return std::isalpha(first) != 0 || first == '_' || first == '$' || first >= 0x80;
}

std::string_view name_in_definition(std::string_view definition) { return definition.substr(0, definition.find('=')); }

std::optional<i64> constant_in(std::string_view definition) {
  const std::string_view name = name_in_definition(definition);
  const auto is_in_name = [](u8 letter) { return std::isalnum(letter) != 0 || letter == '_'; };
  if (!is_definition(name) || !std::ranges::all_of(name, is_in_name)) return std::nullopt;
  const std::string_view value = name == definition ? "1" : definition.substr(name.size() + 1);
  const bool is_negative = value.starts_with('-');
  const std::optional<u64> size = parse_number(value.substr(is_negative ? 1 : 0));
  if (!size || *size > std::numeric_limits<i64>::max()) return std::nullopt;
  return is_negative ? -static_cast<i64>(*size) : static_cast<i64>(*size);
}

}  // namespace curio
