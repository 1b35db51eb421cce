// The operations of the card's arithmetic unit, and their results, which are the same bits on every host.
#pragma once

#include "engine/base/numbers.hpp"

namespace curio {

/// ROMs hold the numbers, so new operations go at the end. An int has 32 bits, and a long 64.
/// docs/arithmetic.md says what each one does.
enum class Calculation : u8 {
  Multiply = 1,
  MultiplyHigh,
  MultiplyHighByUnsigned,
  MultiplyHighUnsigned,
  Divide,
  DivideUnsigned,
  Remainder,
  RemainderUnsigned,
  ShiftLeft,
  ShiftRight,
  ShiftRightUnsigned,
  SquareRoot,
  Sine,
  Cosine,
  Angle,

  LongDivide,
  LongDivideUnsigned,
  LongRemainder,
  LongRemainderUnsigned,

  FloatAdd,
  FloatSubtract,
  FloatMultiply,
  FloatDivide,
  FloatCompare,
  FloatSquareRoot,
  FloatToInt,
  FloatToUnsigned,
  FloatToLong,
  FloatToUnsignedLong,
  FloatFromInt,
  FloatFromUnsigned,
  FloatFromLong,
  FloatFromUnsignedLong,
  FloatFromDouble,

  DoubleAdd,
  DoubleSubtract,
  DoubleMultiply,
  DoubleDivide,
  DoubleCompare,
  DoubleSquareRoot,
  DoubleToInt,
  DoubleToUnsigned,
  DoubleToLong,
  DoubleToUnsignedLong,
  DoubleFromInt,
  DoubleFromUnsigned,
  DoubleFromLong,
  DoubleFromUnsignedLong,
  DoubleFromFloat,

  FloatSine,
  FloatCosine,
  FloatArcTangent,

  ReverseBytes,
};

constexpr u32 calculation_count = static_cast<u32>(Calculation::ReverseBytes);
constexpr bool is_calculation(u32 number) { return number - 1 < calculation_count; }

/// A result that is not a number has these bits, as on RISC-V. Only DoubleFromFloat passes its operand's on.
constexpr u32 float_nan = 0x7FC00000;
constexpr u64 double_nan = 0x7FF8000000000000;
/// The result of a comparison with a NaN. The others are -1, 0 and 1.
constexpr u32 unordered = 2;

/// How many words of 32 bits each operand and the result have. `right` is 0 if there is only one operand.
struct WordCounts {
  u8 left;
  u8 right;
  u8 result;
};

constexpr WordCounts word_counts_of(Calculation calculation) {
  using enum Calculation;
  switch (calculation) {
    case SquareRoot:
    case ReverseBytes:
    case FloatSquareRoot:
    case FloatToInt:
    case FloatToUnsigned:
    case FloatFromInt:
    case FloatFromUnsigned:
    case FloatSine:
    case FloatCosine: return {1, 0, 1};
    case FloatToLong:
    case FloatToUnsignedLong:
    case DoubleFromInt:
    case DoubleFromUnsigned:
    case DoubleFromFloat: return {1, 0, 2};
    case FloatFromLong:
    case FloatFromUnsignedLong:
    case FloatFromDouble:
    case DoubleToInt:
    case DoubleToUnsigned: return {2, 0, 1};
    case DoubleSquareRoot:
    case DoubleToLong:
    case DoubleToUnsignedLong:
    case DoubleFromLong:
    case DoubleFromUnsignedLong: return {2, 0, 2};
    case DoubleCompare: return {2, 2, 1};
    case LongDivide:
    case LongDivideUnsigned:
    case LongRemainder:
    case LongRemainderUnsigned:
    case DoubleAdd:
    case DoubleSubtract:
    case DoubleMultiply:
    case DoubleDivide: return {2, 2, 2};
    default: return {1, 1, 1};
  }
}

/// Whether the operation divides integers, so that its right operand must not be 0.
constexpr bool divides_integers(Calculation calculation) {
  using enum Calculation;
  return (calculation >= Divide && calculation <= RemainderUnsigned) ||
         (calculation >= LongDivide && calculation <= LongRemainderUnsigned);
}

constexpr bool is_signed_division(Calculation calculation) {
  using enum Calculation;
  return calculation == Divide || calculation == Remainder || calculation == LongDivide || calculation == LongRemainder;
}

/// Operands and the result are bits, with zeros above their words.
u64 calculate(Calculation calculation, u64 left, u64 right) noexcept;

}  // namespace curio
