// The functions of libgcc and of the C library whose work the card's arithmetic unit takes over.
#pragma once

#include <map>

#include "engine/toolchain/lowering/operations.hpp"
#include "engine/toolchain/lowering/riscv.hpp"

namespace curio::lowering {

struct UnitRoutine {
  /// How the function's result follows from the unit's.
  enum class Form : u8 {
    Plain,
    Reversed,     ///< A comparison that is negative for a NaN: the operands are exchanged, and the result negated.
    IsUnordered,  ///< A comparison that gives 1 for a NaN, and otherwise 0.
  };

  /// Whether a call becomes the operation itself. That holds for the calls that the compiler adds. Those that the
  /// source makes stay calls, for breakpoints and for the profile.
  bool is_inlined() const { return name.starts_with("__"); }
  /// The `Effect::result` of the function's work.
  Register result() const { return word_counts_of(calculation).result == 2 ? Effect::a0_and_a1 : a0; }
  /// Emits the function's work. The arguments and the result are where RISC-V's calling convention has them.
  void write(Operations& operations) const;

  std::string_view name;
  Calculation calculation;
  Form form = Form::Plain;
};

/// A function of a program that the unit replaces.
struct ReplacedFunction {
  const UnitRoutine* routine;
  u32 size;
};

/// Returns the functions by their addresses. There are none unless the program uses the unit.
std::map<u32, ReplacedFunction> replaced_functions_in(const LinkedProgram& program);

}  // namespace curio::lowering
