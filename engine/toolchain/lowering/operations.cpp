#include "engine/toolchain/lowering/operations.hpp"

#include <cassert>

#include "engine/hardware/card/card.hpp"

namespace curio::lowering {
namespace {

constexpr Operand zero = Operand::constant(0);
constexpr Operand one = Operand::constant(1);

/// Returns a spare register for a temporary. `first_spare` itself is left to the caller.
constexpr Register spare(int index) { return static_cast<Register>(first_spare + 1 + index); }

constexpr bool holds(Condition condition, u32 left, u32 right) {
  using enum Condition;
  switch (condition) {
    case Equal: return left == right;
    case Different: return left != right;
    case Less: return static_cast<i32>(left) < static_cast<i32>(right);
    case NotLess: return static_cast<i32>(left) >= static_cast<i32>(right);
    case Below: return left < right;
    default: return left >= right;
  }
}

/// Rewrites a comparison so that its left operand is no constant, and so that it is an equality if it can be one.
void simplify(Condition& condition, Operand& left, Operand& right) {
  using enum Condition;
  if (left.is_constant) {  // Only 0 comes here. 0 < x is the same as x >= 1.
    std::swap(left, right);
    if (condition >= Less) std::tie(condition, right) = std::pair(opposite(condition), one);
  }
  if (condition >= Below && right.is(1))
    std::tie(condition, right) = std::pair(condition == Below ? Equal : Different, zero);
}

/// For a shift or a product.
constexpr Calculation calculation_for(Operation operation) {
  switch (operation) {
    case Operation::ShiftLeft: return Calculation::ShiftLeft;
    case Operation::ShiftRight: return Calculation::ShiftRightUnsigned;
    case Operation::ShiftRightSigned: return Calculation::ShiftRight;
    default: return Calculation::Multiply;
  }
}

}  // namespace

void Operations::open_unit() {
  for (const char letter : Card::password) machine_.write_card(Card::Pad, Operand::constant(static_cast<u8>(letter)));
  machine_.write_card(Card::Command, Operand::constant(Card::open_arithmetic));
}

void Operations::calculate(Calculation calculation, Register to, Operand left, Operand right) {
  assert(has_unit_);
  const WordCounts counts = word_counts_of(calculation);
  for (u32 word = 0; word < counts.left; ++word)
    machine_.write_card(Card::Left + word, {left.is_constant, left.value + word});
  for (u32 word = 0; word < counts.right; ++word)
    machine_.write_card(Card::Right + word, {right.is_constant, right.value + word});
  machine_.write_card(Card::Operation, Operand::constant(static_cast<u32>(calculation)));
  for (u32 word = 0; word < counts.result && to != 0; ++word)
    machine_.read_card(static_cast<Register>(to + word), Card::Left + word);
}

void Operations::move(Register to, Operand from) {
  if (to != 0 && (from.is_constant || from.value != to)) machine_.move(to, from);
}

void Operations::compute(Operation operation, Register to, Operand left, Operand right) {
  using enum Operation;
  const bool shifts = operation >= ShiftLeft && operation <= ShiftRightSigned;
  if (left.is_constant && !shifts && operation != Subtract && !right.is_constant) std::swap(left, right);
  if (right.is_constant && shifts) right.value %= 32;
  if (right.is(0)) return move(to, operation == And || operation == Multiply ? zero : left);
  if (left.is(0) && (operation == Add || operation == Or || operation == Xor)) return move(to, right);
  if (to == 0) return;
  if (has_unit_ && (shifts || operation == Multiply) && machine_.is_slower_than_card(operation, right))
    return calculate(calculation_for(operation), to, left, right);
  machine_.compute(operation, to, left, right);
}

void Operations::compare(Condition condition, Register to, Operand left, Operand right) {
  if (left.is_constant && right.is_constant) return move(to, holds(condition, left.value, right.value) ? one : zero);
  simplify(condition, left, right);
  if (to != 0) machine_.compare(condition, to, left, right);
}

void Operations::branch(Condition condition, Operand left, Operand right, Label target) {
  if (left.is_constant && right.is_constant) {
    if (holds(condition, left.value, right.value)) machine_.jump(target);
    return;
  }
  simplify(condition, left, right);
  machine_.branch(condition, left, right, target);
}

void Operations::branch_on_address(Condition condition, Operand left, Operand right, Label target) {
  if (left.is_constant) return branch(condition, left, right, target);
  machine_.branch_on_address(condition, left, right, target);
}

void Operations::require_address_from(Operand address, Operand least, Stop cause) {
  const Label after = machine_.code.new_label();
  branch_on_address(Condition::NotLess, address, least, after);
  machine_.stop(cause);
  machine_.code.place(after);
}

void Operations::require(Condition condition, Operand left, Operand right, Stop cause) {
  when(opposite(condition), left, right, [&] { machine_.stop(cause); });
}

void Operations::multiply(Register to, Operand left, Operand right, std::optional<u32> likely) {
  if (target_.has_multiply || has_unit_ || !likely || right.is_constant)
    return compute(Operation::Multiply, to, left, right);
  const Label other = machine_.code.new_label();
  const Label done = machine_.code.new_label();
  branch(Condition::Different, right, Operand::constant(*likely), other);
  compute(Operation::Multiply, to, left, Operand::constant(*likely));
  machine_.jump(done);
  machine_.code.place(other);
  compute(Operation::Multiply, to, left, right);
  machine_.code.place(done);
}

// Long multiplication in halves of 16 bits. A negative signed operand is 2^32 less than its unsigned reading, so the
// other operand is subtracted from the result.
void Operations::multiply_high(Register to, Operand left, bool left_signed, Operand right, bool right_signed) {
  assert(left_signed || !right_signed);
  if (has_unit_) {
    const Calculation with_signs = right_signed ? Calculation::MultiplyHigh : Calculation::MultiplyHighByUnsigned;
    return calculate(left_signed ? with_signs : Calculation::MultiplyHighUnsigned, to, left, right);
  }
  using enum Operation;
  constexpr Operand half = Operand::constant(16);
  constexpr Operand low_half = Operand::constant(0xFFFF);
  const auto result = [&](int index, Operation operation, Operand first, Operand second) {
    if (first.is_constant && (operation == And || operation == ShiftRight))
      return Operand::constant(operation == And ? first.value & second.value : first.value >> second.value);
    compute(operation, spare(index), first, second);
    return Operand::in(spare(index));
  };
  const Operand left_low = result(2, And, left, low_half);
  const Operand left_high = result(3, ShiftRight, left, half);
  const Operand right_low = result(4, And, right, low_half);
  const Operand right_high = result(5, ShiftRight, right, half);
  const Operand lowest = result(0, Multiply, left_low, right_low);
  const Operand first_cross = result(1, Multiply, left_high, right_low);
  const Operand second_cross = result(2, Multiply, left_low, right_high);
  const Operand highest = result(3, Multiply, left_high, right_high);
  const Operand first_sum = result(0, Add, result(0, ShiftRight, lowest, half), first_cross);
  const Operand second_sum = result(1, Add, result(1, And, first_sum, low_half), second_cross);
  const Operand high = result(0, Add, result(0, ShiftRight, first_sum, half), highest);
  result(0, Add, high, result(1, ShiftRight, second_sum, half));
  if (left_signed) when(Condition::Less, left, zero, [&] { result(0, Subtract, high, right); });
  if (right_signed) when(Condition::Less, right, zero, [&] { result(0, Subtract, high, left); });
  move(to, high);
}

void Operations::divide(Operation operation, bool is_signed, Register to, Operand left, Operand right,
                        std::optional<u32> likely) {
  // The unit faults by itself for a divisor of 0.
  if (has_unit_ && (!target_.has_multiply || is_signed != target_.divides_signed)) {
    const Calculation quotient = is_signed ? Calculation::Divide : Calculation::DivideUnsigned;
    const Calculation remainder = is_signed ? Calculation::Remainder : Calculation::RemainderUnsigned;
    return calculate(operation == Operation::Divide ? quotient : remainder, to, left, right);
  }
  if (target_.has_multiply || static_cast<i32>(likely.value_or(0)) < 2 || left.is_constant)
    return divide_by_any(operation, is_signed, to, left, right);
  const Label other = machine_.code.new_label();
  const Label done = machine_.code.new_label();
  branch(Condition::Different, right, Operand::constant(*likely), other);
  if (is_signed) branch(Condition::Less, left, zero, other);
  divide_by_constant(operation, to, left, *likely);
  machine_.jump(done);
  machine_.code.place(other);
  divide_by_any(operation, is_signed, to, left, right);
  machine_.code.place(done);
}

// The quotient is the upper part of a product with the divisor's reciprocal. With one bit more than the dividend has,
// and rounded up, that is exact (Granlund and Montgomery, 1994). `left` is taken as unsigned.
void Operations::divide_by_constant(Operation operation, Register to, Operand left, u32 divisor) {
  using enum Operation;
  constexpr u32 small_bits = 15;
  const auto divisor_bits = static_cast<u32>(std::bit_width(divisor - 1));
  const auto reciprocal = [&](u32 bits) {
    return Operand::constant(static_cast<u32>((u64{1} << (bits + divisor_bits)) / divisor + 1));
  };
  const Operand quotient = Operand::in(spare(0));
  const Label large = machine_.code.new_label();
  const Label found = machine_.code.new_label();
  if (divisor_bits <= small_bits) {
    branch(Condition::NotBelow, left, Operand::constant(1U << small_bits), large);
    compute(Multiply, spare(0), left, reciprocal(small_bits));
    compute(ShiftRight, spare(0), quotient, Operand::constant(small_bits + divisor_bits));
    machine_.jump(found);
  }
  machine_.code.place(large);
  // The reciprocal's 33rd bit is the dividend itself, which is added by halves so that nothing overflows.
  multiply_high(spare(0), left, false, reciprocal(32), false);
  compute(Subtract, spare(1), left, quotient);
  compute(ShiftRight, spare(1), Operand::in(spare(1)), one);
  compute(Add, spare(0), quotient, Operand::in(spare(1)));
  compute(ShiftRight, spare(0), quotient, Operand::constant(divisor_bits - 1));
  machine_.code.place(found);
  if (operation == Divide) return move(to, quotient);
  compute(Multiply, spare(0), quotient, Operand::constant(divisor));
  compute(Subtract, to, left, quotient);
}

void Operations::divide_by_any(Operation operation, bool is_signed, Register to, Operand left, Operand right) {
  require(Condition::Different, right, zero, Stop::DivisionByZero);
  if (to == 0) return;
  if (is_signed == target_.divides_signed) return machine_.compute(operation, to, left, right);
  // Signed and unsigned division agree unless a top bit is set.
  const Label differ = machine_.code.new_label();
  const Label done = machine_.code.new_label();
  branch(Condition::Less, left, zero, differ);
  branch(Condition::Less, right, zero, differ);
  machine_.compute(operation, to, left, right);
  machine_.jump(done);
  machine_.code.place(differ);
  if (is_signed) {
    divide_with_signs(operation, to, left, right);
  } else {
    divide_without_signs(operation, to, left, right);
  }
  machine_.code.place(done);
}

void Operations::divide_with_signs(Operation operation, Register to, Operand left, Operand right) {
  const auto negate_for = [&](Operand signed_one, Register number) {
    when(Condition::Less, signed_one, zero, [&] { compute(Operation::Subtract, number, zero, Operand::in(number)); });
  };
  move(spare(0), left);
  move(spare(1), right);
  negate_for(left, spare(0));
  negate_for(right, spare(1));
  machine_.compute(operation, spare(0), Operand::in(spare(0)), Operand::in(spare(1)));
  negate_for(left, spare(0));
  if (operation == Operation::Divide) negate_for(right, spare(0));
  move(to, Operand::in(spare(0)));
}

// Dividing half of the number and doubling gives a quotient that is at most 1 too small. So does 0 for a huge divisor.
void Operations::divide_without_signs(Operation operation, Register to, Operand left, Operand right) {
  using enum Operation;
  const Operand quotient = Operand::in(spare(0));
  const Operand rest = Operand::in(spare(1));
  move(spare(0), zero);
  when(Condition::NotLess, right, zero, [&] {
    compute(ShiftRight, spare(0), left, one);
    machine_.compute(Divide, spare(0), quotient, right);
    compute(Add, spare(0), quotient, quotient);
  });
  compute(Multiply, spare(1), quotient, right);
  compute(Subtract, spare(1), left, rest);
  when(Condition::NotBelow, rest, right, [&] {
    if (operation == Divide) {
      compute(Add, spare(0), quotient, one);
    } else {
      compute(Subtract, spare(1), rest, right);
    }
  });
  move(to, operation == Divide ? quotient : rest);
}

}  // namespace curio::lowering
