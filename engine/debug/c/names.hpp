// Gives the values and the types that names of C and C++ stand for, and lists a program's variables.
#pragma once

#include "engine/debug/c/lookup.hpp"
#include "engine/debug/c/value.hpp"

namespace curio::c {

/// Finds names as they are seen from one place. Its functions throw an Error if a name may mean several things.
class NameFinder {
 public:
  /// Local variables are those of `frame` or its callers. Without a frame, they have their types but no values.
  NameFinder(CallStack& stack, Viewpoint from, const Frame* frame)
      : stack_(stack), from_(from), frame_(frame), lookup_(stack.info, from) {}
  /// Finds names from where a frame is stopped. The frame may be null.
  NameFinder(CallStack& stack, const Frame* frame) : NameFinder(stack, viewpoint_of(frame), frame) {}

  static Viewpoint viewpoint_of(const Frame* frame) {
    return frame != nullptr ? Viewpoint{frame->scope, frame->line} : Viewpoint();
  }

  /// Finds a variable, a member of `this`, an enumerator, a function, or else a symbol of the linker's.
  std::optional<NamedValue> find(const QualifiedName& name) const;
  /// Finds a typedef, a class, or a type with a name such as "struct enemy".
  std::optional<ValueType> find_type(const QualifiedName& name) const;
  /// Returns a member of a record, or one of its bases. The name may start with bases, as in `Base::size`.
  Value member_of(const Value& record, const QualifiedName& name) const;
  /// Whether a plain name means a value by the rules of the language, and so hides a type.
  bool has_value_in_sight(std::string_view name) const { return !lookup_.in_sight(name, Sought::Value).empty(); }
  /// Whether `find` would give a variable or an enumerator for a plain name, or would call the name ambiguous.
  bool is_variable(std::string_view name) const;
  /// Returns "; did you mean 'score'?" if a variable has a similar name, or else "".
  std::string suggestion_for(std::string_view name) const;

 private:
  /// Returns the frame that is inside a function or a block, or null.
  const Frame* frame_in(u32 scope) const;
  NamedValue value_of(const Entity& entity, const std::string& name) const;
  Value field_of_this(const Entity& field, const std::string& name) const;
  std::optional<NamedValue> find_symbol(const std::string& name) const;

  CallStack& stack_;
  Viewpoint from_;
  const Frame* frame_;
  NameLookup lookup_;
};

/// Returns a frame's arguments, and then its local variables that are in scope.
std::vector<NamedValue> locals_of(const Frame& frame, CallStack& stack);
/// Returns the global and static variables of all files, by their qualified names. Each has an expression that means it
/// from any place.
std::vector<NamedValue> globals_of(CallStack& stack);

/// Returns the machine's addresses for a breakpoint on a function, including one for each place where it is inlined.
/// A name such as `hurt` or `boss::hurt` means all functions whose qualified names end so.
std::vector<u32> entries_of(const DebugInfo& info, std::string_view function);

}  // namespace curio::c
