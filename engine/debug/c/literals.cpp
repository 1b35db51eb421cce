#include "engine/debug/c/literals.hpp"

#include <charconv>

#include "engine/base/text.hpp"
#include "engine/toolchain/syntax/token.hpp"

namespace curio::c {

std::string unquoted(std::string_view text) {
  const auto ends_escaped = [&] { return (text.size() - text.find_last_not_of('\\', text.size() - 2)) % 2 != 0; };
  if (text.size() < 2 || text.back() != text[0] || ends_escaped())
    throw Error("{} lacks its closing quote", excerpt(text));
  try {
    return unquote({text, curio::Token::Kind::Quoted});
  } catch (const SourceError& error) {
    throw Error("{}", error.message);
  }
}

Value number_in(std::string_view text, const DebugInfo& info) {
  const std::string lower = lower_case(text);
  const bool is_hex = lower.starts_with("0x");
  if (!is_hex && lower.find_first_of(".e") != std::string::npos) {
    double real = 0;
    const std::string_view suffix = std::from_chars(lower.data(), lower.data() + lower.size(), real).ptr;
    if (!suffix.empty() && suffix != "f") throw Error("'{}' is no number", excerpt(text));
    return Value::converted(ValueType::floating(info, suffix.empty() ? 8 : 4), real);
  }
  const std::string_view digits = std::string_view(lower).substr(0, lower.find_first_of("ul"));
  const std::string_view suffix = std::string_view(lower).substr(digits.size());
  int base = digits.starts_with('0') ? 8 : 10;
  if (digits.starts_with("0b")) base = 2;
  if (is_hex) base = 16;
  const std::optional<u64> value = parse_digits(digits.substr(base == 16 || base == 2 ? 2 : 0), base);
  if (!value || suffix.find_first_not_of("ul") != std::string_view::npos)
    throw Error("'{}' is no number", excerpt(text));
  const bool has_u = suffix.find('u') != std::string_view::npos;
  const bool is_long = suffix.find("ll") != std::string_view::npos || *value >> (has_u || base != 10 ? 32 : 31) != 0;
  return Value::number(ValueType::integer(info, is_long ? 8 : 4, !has_u && *value >> (is_long ? 63 : 31) == 0), *value);
}

}  // namespace curio::c
