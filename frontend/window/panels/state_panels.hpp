#pragma once

#include "frontend/window/panels/inspector.hpp"

namespace curio {

/// The registers, and the stacks that lie outside memory.
void draw_registers(Inspector& inspector);
void draw_devices(Inspector& inspector);
void draw_calls(Inspector& inspector);

/// Expressions and their values.
class WatchPanel {
 public:
  void draw(Inspector& inspector);

 private:
  std::string program_;
  std::vector<std::string> watches_;
  std::string typed_;
};

}  // namespace curio
