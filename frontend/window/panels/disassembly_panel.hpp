#pragma once

#include "frontend/window/panels/inspector.hpp"

namespace curio {

/// Memory as instructions, following the program counter.
class DisassemblyPanel {
 public:
  void draw(Inspector& inspector);

 private:
  void look_at(const Inspector& inspector, Location location);

  Location top_ = 0;
  Location cursor_ = 0;
  std::vector<Location> shown_;
  u64 followed_stop_ = 0;
  std::string typed_;
};

}  // namespace curio
