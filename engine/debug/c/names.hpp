#pragma once

#include "engine/debug/c/value.hpp"

namespace curio::c {

/// What names mean in one scope of a program.
class NameFinder {
 public:
  /// Without a frame, the scope's local variables have their types but no values.
  NameFinder(CallStack& stack, u32 scope, const Frame* frame) : stack_(stack), scope_(scope), frame_(frame) {}

  /// A variable in sight, a global of any file, one of an enum's names, or a function.
  std::optional<NamedValue> find(std::string_view name) const;
  /// By its name, such as "struct enemy" or a typedef's.
  std::optional<ValueType> find_type(std::string_view name) const;
  /// "; did you mean 'score'?", or nothing.
  std::string suggestion_for(std::string_view name) const;

 private:
  /// Stops once `visit` returns true.
  void each_variable(const auto& visit) const;

  CallStack& stack_;
  u32 scope_;
  const Frame* frame_;
};

/// Where breakpoints on a function go, as the machine's addresses: one for each place where it is inlined too.
std::vector<u32> entries_of(const DebugInfo& info, std::string_view function);

}  // namespace curio::c
