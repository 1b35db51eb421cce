// Builds all of RISC-V's arithmetic out of the few operations that a machine supplies, and the card's.
#pragma once

#include "engine/hardware/card/calculation.hpp"
#include "engine/toolchain/lowering/lowering.hpp"

namespace curio::lowering {

/// Any operand may be a constant, and a result may go to register 0.
class Operations {
 public:
  /// With `has_unit`, the card's arithmetic unit does whatever it can do in fewer steps.
  Operations(Lowering& machine, const Target& target, bool has_unit)
      : machine_(machine), target_(target), has_unit_(has_unit) {}

  /// Emits what makes the arithmetic unit appear.
  void open_unit();
  /// Emits an operation of the arithmetic unit. A value of two words has its high one in the next register.
  void calculate(Calculation calculation, Register to, Operand left, Operand right);

  void move(Register to, Operand from);
  /// Emits any operation but Divide and Remainder, which go through `divide`.
  void compute(Operation operation, Register to, Operand left, Operand right);
  /// Sets `to` to 1 if the condition holds, and otherwise to 0.
  void compare(Condition condition, Register to, Operand left, Operand right);
  /// `likely` is what `right` probably holds. A machine without a multiplier gets quicker code for that case.
  void multiply(Register to, Operand left, Operand right, std::optional<u32> likely);
  /// Sets `to` to the upper half of a 64-bit product.
  void multiply_high(Register to, Operand left, bool left_signed, Operand right, bool right_signed);
  /// `operation` is Divide or Remainder.
  void divide(Operation operation, bool is_signed, Register to, Operand left, Operand right, std::optional<u32> likely);

  void branch(Condition condition, Operand left, Operand right, Label target);
  /// Stops the program unless the condition holds.
  void require(Condition condition, Operand left, Operand right, Stop cause);
  /// These two are for addresses, as `Lowering::branch_on_address` is.
  void branch_on_address(Condition condition, Operand left, Operand right, Label target);
  void require_address_from(Operand address, Operand least, Stop cause);

  /// Writes code that runs only if a condition holds.
  void when(Condition condition, Operand left, Operand right, const auto& write) {
    const Label after = machine_.code.new_label();
    branch(opposite(condition), left, right, after);
    write();
    machine_.code.place(after);
  }

 private:
  void divide_by_any(Operation operation, bool is_signed, Register to, Operand left, Operand right);
  void divide_by_constant(Operation operation, Register to, Operand left, u32 divisor);
  void divide_with_signs(Operation operation, Register to, Operand left, Operand right);
  void divide_without_signs(Operation operation, Register to, Operand left, Operand right);

  Lowering& machine_;
  const Target& target_;
  bool has_unit_;
};

}  // namespace curio::lowering
