// The value whose history the user has asked for: where it lives, and how to read it as a number.
#pragma once

#include "engine/debug/c/value.hpp"
#include "engine/debug/inspection/debug_expression.hpp"
#include "engine/debug/value_history.hpp"

namespace curio {

class TrackedValue {
 public:
  /// A local variable of C that has no address.
  struct Local {
    u32 scope = c::none;  ///< The scope that declares it.
    SourceLine declared;
  };

  /// The text is a variable, an expression with an address, a label, an address or FIRST..LAST, or one of the machine's
  /// own forms inside `signed( )`. An address is worked out once, at the present moment. Throws an Error.
  TrackedValue(std::string_view text, const DebugContext& context);

  /// Returns the number in `memory`, or 0 if the value is no number.
  double read() const;
  /// Returns false if `memory` is part of a call's stack frame, and that function does not have it at present.
  bool is_alive() const;
  bool is_on_stack() const { return owner_.has_value(); }

  std::string name;
  NumberFormat format;
  // Exactly one of these two is set.
  std::optional<MemoryRange> memory;
  std::optional<Local> local;

 private:
  /// A stack frame, by its function's scope and its canonical frame address.
  struct Owner {
    u32 function;
    u32 base;
  };

  void find_in_c(std::string_view text, const DebugContext& context);
  void find_in_machine(std::string_view text, const DebugContext& context);
  void find_owner();

  const MachineType& type_;
  const Machine& machine_;
  bool is_signed_;
  std::optional<c::CallStack> stack_;  ///< The stack at the moment of asking. Later, it only serves to read memory.
  std::optional<c::Value> c_value_;
  std::optional<Owner> owner_;
};

}  // namespace curio
