// Looks up the variables, functions, enumerators and types of a C program by name.
#pragma once

#include "engine/debug/c/value.hpp"

namespace curio::c {

/// Finds names as they are seen from one scope.
class NameFinder {
 public:
  /// Without a frame, the scope's local variables have their types but no values.
  NameFinder(CallStack& stack, u32 scope, const Frame* frame) : stack_(stack), scope_(scope), frame_(frame) {}

  /// Finds a variable that is in sight, a global of any file, or one of an enum's names.
  std::optional<NamedValue> find_variable(std::string_view name) const;
  /// Finds what `find_variable` does, or else a function or another symbol of the linker's.
  std::optional<NamedValue> find(std::string_view name) const;
  /// Finds a type by a name such as "struct enemy", or by the name of a typedef.
  std::optional<ValueType> find_type(std::string_view name) const;
  /// Returns "; did you mean 'score'?" if a variable has a similar name, or else "".
  std::string suggestion_for(std::string_view name) const;

 private:
  /// Visits the visible variables, innermost first, until `visit` returns true.
  void each_variable(const auto& visit) const;

  CallStack& stack_;
  u32 scope_;
  const Frame* frame_;
};

/// Returns the machine's addresses for a breakpoint on a function, including one for each place where it is inlined.
std::vector<u32> entries_of(const DebugInfo& info, std::string_view function);

}  // namespace curio::c
