// The Profile and Heat map panels.
#pragma once

#include "frontend/window/panels/inspector.hpp"

namespace curio {

/// Draws the steps by routine and by line, and below them the callers and the calls of the one that the user has
/// chosen.
class ProfilePanel {
 public:
  void draw(Inspector& inspector);

 private:
  std::string chosen_;  ///< The name of a routine or a line.
};

/// Draws where memory has been executed, read and written.
void draw_heat_map(Inspector& inspector);

}  // namespace curio
