// The Breakpoints and Steps panels.
#pragma once

#include "frontend/window/panels/inspector.hpp"

namespace curio {

/// Draws the list of breakpoints, and the form that edits a breakpoint.
class BreakpointPanel {
 public:
  void draw(Inspector& inspector);

 private:
  void draw_entry(Inspector& inspector, const Breakpoint& breakpoint);
  void draw_form(Inspector& inspector);

  Breakpoint draft_;  ///< The new breakpoint that is being typed.
  Breakpoint edited_;
};

void draw_recent_steps(Inspector& inspector);

}  // namespace curio
