// The Variables and Calls panels for a program in C.
#pragma once

#include "engine/debug/variable_tree.hpp"
#include "frontend/window/panels/inspector.hpp"

namespace curio {

/// Draws the local and global variables as trees, and remembers which nodes are open.
class VariablesPanel {
 public:
  void draw(Inspector& inspector);

 private:
  struct Row {
    VariableNode node;
    bool is_global = false;
    size_t indent = 0;
  };

  /// `call_depth` is the number of real calls that are open inside the chosen frame.
  void draw_row(Inspector& inspector, size_t call_depth, const Row& row);
  static void draw_value(Inspector& inspector, const VariableNode& node);
  void draw_children(Inspector& inspector, size_t call_depth, const Row& parent, size_t& shown);

  /// The number of children that each open row shows, by whether the row is global and by its expression.
  std::map<std::pair<bool, std::string>, size_t> open_;
};

/// Draws the open calls of a program in C, with their arguments. A click chooses whose variables are shown.
void draw_c_calls(Inspector& inspector);

}  // namespace curio
