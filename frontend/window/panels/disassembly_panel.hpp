// The Disassembly panel, which shows memory as instructions and follows the program counter.
#pragma once

#include "frontend/window/panels/inspector.hpp"

namespace curio {

class DisassemblyPanel {
 public:
  void draw(Inspector& inspector);

 private:
  /// Moves the cursor to an instruction, and scrolls if that is out of sight or near the bottom.
  void look_at(const Inspector& inspector, Location location);

  Location top_ = 0;
  Location cursor_ = 0;
  std::vector<Location> shown_;
  u64 followed_stop_ = 0;
  std::string typed_;
};

}  // namespace curio
