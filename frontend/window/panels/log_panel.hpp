// The Log panel.
#pragma once

#include "frontend/window/panels/inspector.hpp"

namespace curio {

/// Draws what the program has printed behind its screen, and what breakpoints have logged. A click goes to that moment.
class LogPanel {
 public:
  void draw(Inspector& inspector);

 private:
  std::optional<Moment> chosen_;  ///< The moment of the line that was clicked last.
};

}  // namespace curio
