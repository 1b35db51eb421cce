// Registers, stacks, labelled data and the variables of C, all as one kind of tree. An editor shows this tree through
// the debug adapter, and the window shows it in the Variables panel.
#pragma once

#include <functional>
#include <memory>

#include "engine/debug/c/value.hpp"
#include "engine/debug/inspection/debug_context.hpp"

namespace curio {

/// A value, or a group of values. It reads the machine whenever it is asked, and is valid only until the machine moves.
struct VariableNode {
  std::string name;          ///< Empty for an anonymous member of a struct.
  std::string expression{};  ///< An expression that gives the value. Empty for a group.
  std::string type{};
  int occurrence = 1;  ///< Counts the variables of this name in a scope, since several files may each have one.

  std::function<std::string()> text{};
  /// Returns the edits that assign a typed value, or throws an Error. Null for a group or a row of numbers.
  std::function<std::vector<Edit>(std::string_view value)> edits_to{};
  /// Whether this is a struct or an array of C that is changed child by child. An array of `char` takes text instead.
  bool is_aggregate = false;

  std::optional<u32> address{};
  u32 size = 0;
  u8 riscv_register = 0;  ///< The register that holds a variable of C, or 0.
  /// The `Breakpoint::where` that names this value even after the program is built again. Empty if there is none.
  std::string stable_location{};
  std::optional<u32> points_to{};  ///< The value as an address, if it may be a pointer.

  size_t child_count = 0;
  bool is_indexed = false;  ///< Whether the children are called [0], [1] and so on.
  std::function<VariableNode(size_t index)> child{};
};

/// Makes the nodes for the variables of a program in C. The nodes may outlive this object.
class CVariables {
 public:
  explicit CVariables(const DebugContext& context);

  c::CallStack& stack() const { return *stack_; }
  /// Returns the arguments and the local variables of one of the frames of `stack()`.
  std::vector<VariableNode> locals(const c::Frame& frame) const;
  std::vector<VariableNode> globals() const;
  /// Returns the node for an expression of C, whose names mean what they do in the line `use`, or by default where the
  /// frame is stopped. Throws an Error.
  VariableNode evaluate(const std::string& expression, SourceLine use = {}) const;

 private:
  VariableNode node_of(const c::NamedValue& named, const std::string& expression, bool is_global) const;
  std::vector<VariableNode> nodes_of(const std::vector<c::NamedValue>& values, bool are_global) const;

  std::shared_ptr<c::CallStack> stack_;
  std::optional<size_t> frame_;  ///< The frame in which assigned values are evaluated.
};

/// Returns a group each for the program's variables and for the machine's registers, stacks and devices. Empty groups
/// are left out, except for "Locals".
std::vector<VariableNode> variable_scopes(const DebugContext& context);
/// Returns the node for an expression, or throws an Error. The node for a label shows its address and the data there.
VariableNode variable_for(std::string_view expression, const DebugContext& context);

}  // namespace curio
