#include "engine/toolchain/assembly/real_number.hpp"

#include <charconv>

#include "engine/base/text.hpp"

namespace curio {
namespace {

template <class Real>
Real real_in(Tokens number, std::string_view type) {
  const Place place = place_of(number);
  // A macro's argument comes in brackets.
  while (number.size() > 2 && number.front().is("(") && number.back().is(")"))
    number = number.subspan(1, number.size() - 2);
  const std::string text = text_of(number);
  Real real = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), real);
  if (end != text.data() + text.size() || text.find_first_not_of("0123456789.eE+-") != std::string::npos)
    throw SourceError(place, "expected one decimal number, as in {}(-1.5), not '{}'", type, excerpt(text));
  if (error != std::errc()) throw SourceError(place, "{} is too large or too small for a {}", excerpt(text), type);
  return real;
}

}  // namespace

i64 float_bits_in(Tokens number) { return std::bit_cast<u32>(real_in<float>(number, "float")); }
i64 double_bits_in(Tokens number) { return std::bit_cast<i64>(real_in<double>(number, "double")); }

}  // namespace curio
