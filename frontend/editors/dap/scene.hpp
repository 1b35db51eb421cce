#pragma once

#include "engine/control/controller.hpp"
#include "engine/debug/variable_tree.hpp"
#include "frontend/editors/dap/client.hpp"

namespace curio::dap {

/// The program at one moment, as the editor's requests see it. Its frames and references last only as long as it does.
class Scene {
 public:
  Scene(Controller& controller, Client& client);

  // Each takes the arguments of its request, and returns the body or throws an Error.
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
    SourceLine line{};  ///< Line 0 if it has none.
    std::optional<size_t> c_frame{};
  };

  const std::vector<Frame>& frames();
  void add_assembly_frames(u32 address, size_t macro_depth);
  /// In the frame that the arguments name, if they name one.
  DebugContext context_for(const Json& arguments);
  const VariableNode& item_in(const Json& arguments) const;
  VariableNode part_in(const Json& arguments) const;
  i64 refer_to(const VariableNode& item);
  /// `text` is the member that takes the value.
  Json describe(const VariableNode& item, const char* text);
  Json assign(const VariableNode& item, const Json& arguments);

  Controller& controller_;
  Client& client_;
  Debugger& debugger_;
  std::shared_ptr<const Names> labels_;
  std::vector<Frame> frames_;
  std::deque<VariableNode> items_;
};

}  // namespace curio::dap
