// The dialog in which each player's keys, controller and buttons are assigned.
#pragma once

#include "frontend/window/shell/shell.hpp"

namespace curio {

class PlayersDialog {
 public:
  explicit PlayersDialog(Shell& shell) : shell_(shell) {}

  void draw();

 private:
  void draw_controller_row();
  void draw_button_row(size_t button);
  /// Draws a player's cell of a row. A click makes it wait for the control. Returns whether it was right-clicked.
  bool draw_cell(const AwaitedControl& control, const std::string& name);

  Shell& shell_;
  bool shows_keys_ = true;
};

}  // namespace curio
