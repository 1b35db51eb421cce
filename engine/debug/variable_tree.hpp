#pragma once

#include <functional>

#include "engine/debug/c/value.hpp"
#include "engine/debug/inspection/debug_expression.hpp"

/// Registers, stacks, labelled data and the variables of C, all as one kind of tree.
namespace curio::dap {

/// It holds only while the machine stays at its moment, and reads the machine whenever it is asked.
struct VariableNode {
  std::string name;
  std::string expression{};  ///< That gives its value.
  std::string type{};
  std::function<std::string()> text{};
  /// Throws an Error. Null if it cannot be changed.
  std::function<std::vector<Edit>(std::string_view value)> edits_to{};

  std::optional<u32> address{};
  u32 size = 0;
  std::string place{};          ///< As a breakpoint names it, if that lasts when the program is built again.
  std::optional<u32> target{};  ///< The address that it may point to.

  size_t count = 0;  ///< Of its parts.
  bool is_indexed = false;
  std::function<VariableNode(size_t index)> part{};
};

/// The machine's registers, stacks and devices, and the program's variables. Those that are empty are left out.
std::vector<VariableNode> variable_scopes(const DebugContext& context);
/// Throws an Error for a mistake. A label gives its address, with what is there as its part.
VariableNode variable_for(std::string_view expression, const DebugContext& context);

}  // namespace curio::dap
