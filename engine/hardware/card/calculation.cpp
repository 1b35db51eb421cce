#include "engine/hardware/card/calculation.hpp"

#include <cassert>
#include <cfloat>
#include <cmath>

#include "engine/base/trigonometry.hpp"

// IEEE 754 fixes every bit of the host's sums, products, quotients, square roots and conversions, except for NaNs and
// for numbers that an integer cannot hold. Those two cases are settled here.
static_assert(std::numeric_limits<float>::is_iec559 && std::numeric_limits<double>::is_iec559 && FLT_EVAL_METHOD == 0);
#ifdef __FAST_MATH__
#error "-ffast-math would change the results of the card's arithmetic"
#endif

namespace curio {
namespace {

u32 bits_of(float real) { return std::isnan(real) ? float_nan : load<u32>(&real); }
u64 bits_of(double real) { return std::isnan(real) ? double_nan : load<u64>(&real); }

/// This is the one operation in which libgcc keeps a NaN's sign and payload. `printf` shows the sign.
u64 widened(float real, u64 bits) {
  if (!std::isnan(real)) return bits_of(static_cast<double>(real));
  return bits >> 31 << 63 | double_nan | (bits & 0x7FFFFF) << 29;
}

template <class Real>
u32 order_of(Real left, Real right) {
  if (left < right) return static_cast<u32>(-1);
  if (left > right) return 1;
  return left == right ? 0 : unordered;
}

/// Rounds towards zero. A number out of range gives the nearest integer, and a NaN counts as an infinity of its sign.
template <class Integer, class Real>
std::make_unsigned_t<Integer> truncated(Real real) {
  constexpr Integer least = std::numeric_limits<Integer>::min();
  constexpr Integer most = std::numeric_limits<Integer>::max();
  const bool fits = real >= static_cast<Real>(least) && real < static_cast<Real>(most);
  const Integer nearest_end = std::signbit(real) ? least : most;
  return static_cast<std::make_unsigned_t<Integer>>(fits ? static_cast<Integer>(real) : nearest_end);
}

/// Rounds a half away from zero.
u32 nearest_int(double real) { return truncated<i32>(real + std::copysign(0.5, real)); }

/// In whole degrees from 0 to 359.
u32 angle_of(i32 x, i32 y) { return (nearest_int(arc_tangent(y, x) * degrees_in_radian) + 360) % 360; }

}  // namespace

u64 calculate(Calculation calculation, u64 left, u64 right) noexcept {
  assert(right != 0 || !divides_integers(calculation));
  // With 64 bits, no product or quotient of two ints overflows.
  const i64 left_int = static_cast<i32>(left);
  const i64 right_int = static_cast<i32>(right);
  const auto left_long = static_cast<i64>(left);
  const auto right_long = static_cast<i64>(right);
  const auto left_float = load<float>(&left);
  const auto right_float = load<float>(&right);
  const auto left_double = load<double>(&left);
  const auto right_double = load<double>(&right);

  using enum Calculation;
  switch (calculation) {
    case Multiply: return static_cast<u32>(left * right);
    case MultiplyHigh: return static_cast<u32>(left_int * right_int >> 32);
    case MultiplyHighByUnsigned: return static_cast<u32>(left_int * right_long >> 32);
    case MultiplyHighUnsigned: return left * right >> 32;
    case Divide: return static_cast<u32>(left_int / right_int);
    case Remainder: return static_cast<u32>(left_int % right_int);
    case ShiftLeft: return static_cast<u32>(left << right % 32);
    case ShiftRight: return static_cast<u32>(left_int >> right % 32);
    case ShiftRightUnsigned: return left >> right % 32;
    case SquareRoot: return left_int < 0 ? 0 : static_cast<u32>(std::sqrt(static_cast<double>(left_int)));
    case Sine: return nearest_int(sine_of_degrees(left_int) * static_cast<double>(right_int));
    case Cosine: return nearest_int(sine_of_degrees(left_int + 90) * static_cast<double>(right_int));
    case Angle: return angle_of(static_cast<i32>(left), static_cast<i32>(right));

    case DivideUnsigned:
    case LongDivideUnsigned: return left / right;
    case RemainderUnsigned:
    case LongRemainderUnsigned: return left % right;
    // The most negative long over -1 would trap the host.
    case LongDivide: return right_long == -1 ? 0 - left : static_cast<u64>(left_long / right_long);
    case LongRemainder: return right_long == -1 ? 0 : static_cast<u64>(left_long % right_long);

    case FloatAdd: return bits_of(left_float + right_float);
    case FloatSubtract: return bits_of(left_float - right_float);
    case FloatMultiply: return bits_of(left_float * right_float);
    case FloatDivide: return bits_of(left_float / right_float);
    case FloatCompare: return order_of(left_float, right_float);
    case FloatSquareRoot: return left_float < 0 ? float_nan : bits_of(std::sqrt(left_float));
    case FloatToInt: return truncated<i32>(left_float);
    case FloatToUnsigned: return truncated<u32>(left_float);
    case FloatToLong: return truncated<i64>(left_float);
    case FloatToUnsignedLong: return truncated<u64>(left_float);
    case FloatFromInt: return bits_of(static_cast<float>(left_int));
    case FloatFromLong: return bits_of(static_cast<float>(left_long));
    case FloatFromUnsigned:
    case FloatFromUnsignedLong: return bits_of(static_cast<float>(left));
    case FloatFromDouble: return bits_of(static_cast<float>(left_double));

    case DoubleAdd: return bits_of(left_double + right_double);
    case DoubleSubtract: return bits_of(left_double - right_double);
    case DoubleMultiply: return bits_of(left_double * right_double);
    case DoubleDivide: return bits_of(left_double / right_double);
    case DoubleCompare: return order_of(left_double, right_double);
    case DoubleSquareRoot: return left_double < 0 ? double_nan : bits_of(std::sqrt(left_double));
    case DoubleToInt: return truncated<i32>(left_double);
    case DoubleToUnsigned: return truncated<u32>(left_double);
    case DoubleToLong: return truncated<i64>(left_double);
    case DoubleToUnsignedLong: return truncated<u64>(left_double);
    case DoubleFromInt: return bits_of(static_cast<double>(left_int));
    case DoubleFromLong: return bits_of(static_cast<double>(left_long));
    case DoubleFromUnsigned:
    case DoubleFromUnsignedLong: return bits_of(static_cast<double>(left));
    case DoubleFromFloat: return widened(left_float, left);

    case FloatSine: return bits_of(static_cast<float>(sine(left_float)));
    case FloatCosine: return bits_of(static_cast<float>(cosine(left_float)));
    case FloatArcTangent: return bits_of(static_cast<float>(arc_tangent(left_float, right_float)));

    case ReverseBytes: return swap_bytes(static_cast<u32>(left));
  }
  return 0;
}

}  // namespace curio
