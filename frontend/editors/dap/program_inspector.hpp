// Answers the editor's requests about the program at one moment: its stack frames, its variables and expressions.
#pragma once

#include "engine/control/controller.hpp"
#include "engine/debug/variable_tree.hpp"
#include "frontend/editors/dap/memory.hpp"

namespace curio::dap {

/// The frame ids and variable references that it hands out last only as long as this object does.
class ProgramInspector {
 public:
  ProgramInspector(Controller& controller, Client& client);

  // Each of these takes the arguments of its request, and returns the body of the response or throws an Error.
  Json stack_trace(const Json& arguments);
  Json scopes(const Json& arguments);
  Json variables(const Json& arguments);
  Json set_variable(const Json& arguments);
  Json evaluate(const Json& arguments);
  Json set_expression(const Json& arguments);
  Json data_breakpoint_info(const Json& arguments);

 private:
  struct Frame {
    std::string name;
    u32 address;
    SourceLine line{};  ///< The line is 0 if the frame has no source.
    std::optional<size_t> c_frame{};
  };

  const std::vector<Frame>& frames();
  void add_assembly_frames(u32 address, size_t macro_depth);
  /// Returns the context of the frame that the arguments name, or of the present instruction if they name none.
  DebugContext context_for(const Json& arguments);
  MemoryReferences references() const { return {debugger_.context().machine, client_}; }
  /// Returns the node that `variablesReference` refers to.
  const VariableNode& node_in(const Json& arguments) const;
  /// Returns the child of that node that `name` names.
  VariableNode child_in(const Json& arguments) const;
  /// Returns a new `variablesReference` for a node, or 0 if the node has no children.
  i64 refer_to(const VariableNode& node);
  /// `value_key` is the member of the result that takes the value: "value" or "result".
  Json describe(const VariableNode& node, const char* value_key);
  Json assign(const VariableNode& node, const Json& arguments);

  Controller& controller_;
  Client& client_;
  Debugger& debugger_;
  std::shared_ptr<const Labels> labels_;
  std::vector<Frame> frames_;
  std::deque<VariableNode> nodes_;  ///< A variable reference is an index here, plus 1.
};

}  // namespace curio::dap
