// The Registers, Devices and Watch panels, and the Calls panel for a program that is not in C.
#pragma once

#include "frontend/window/panels/inspector.hpp"

namespace curio {

/// Draws the registers, and the stacks that lie outside memory.
void draw_registers(Inspector& inspector);
void draw_devices(Inspector& inspector);
void draw_calls(Inspector& inspector);

/// Draws the user's expressions and their values.
class WatchPanel {
 public:
  void draw(Inspector& inspector);

 private:
  std::string program_;  ///< The file that the watches are for. Opening another clears them.
  std::vector<std::string> watches_;
  std::string typed_;
};

}  // namespace curio
