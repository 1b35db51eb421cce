#pragma once

#include "frontend/window/panels/inspector.hpp"

namespace curio {

/// The list of breakpoints, and the form that edits one.
class BreakpointPanel {
 public:
  void draw(Inspector& inspector);

 private:
  void draw_entry(Inspector& inspector, const Breakpoint& breakpoint);
  void draw_form(Inspector& inspector);

  Breakpoint draft_;
  Breakpoint edited_;
};

void draw_log(const Inspector& inspector);
void draw_recent_steps(Inspector& inspector);

}  // namespace curio
