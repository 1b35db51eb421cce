#pragma once

#include "engine/debug/c/value.hpp"
#include "frontend/window/panels/inspector.hpp"

namespace curio {

/// The local and global variables of a program in C, as trees.
class VariablesPanel {
 public:
  void draw(Inspector& inspector);

 private:
  struct Row {
    c::NamedValue named;
    std::string expression;  ///< It also tells the rows apart, with `is_global`.
    bool is_global = false;
    size_t indent = 0;
  };

  void draw_row(Inspector& inspector, c::CallStack& stack, const Row& row);
  static void draw_value(Inspector& inspector, c::CallStack& stack, const Row& row);
  void draw_parts(Inspector& inspector, c::CallStack& stack, const Row& parent, size_t& shown);

  /// Of the rows that are open: how many of their parts are shown.
  std::map<std::pair<bool, std::string>, size_t> open_;
};

/// The open calls of a program in C, with their arguments. A click chooses whose variables are shown.
void draw_c_calls(Inspector& inspector);

}  // namespace curio
