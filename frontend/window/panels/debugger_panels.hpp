#pragma once

#include "frontend/window/panels/breakpoint_panel.hpp"
#include "frontend/window/panels/card_panels.hpp"
#include "frontend/window/panels/code_panel.hpp"
#include "frontend/window/panels/memory_panel.hpp"
#include "frontend/window/panels/screen_panel.hpp"
#include "frontend/window/panels/state_panels.hpp"

namespace curio {

/// The debugger: a toolbar, and six tiles with dividers between them. Tiles cannot overlap or leave the window.
class DebuggerPanels {
 public:
  DebuggerPanels(Shell& shell, ScreenPanel& screen) : shell_(shell), screen_(screen) {}

  void draw();

 private:
  void draw_toolbar();
  void draw_card(Inspector& inspector);
  void draw_tile(size_t tile, Inspector& inspector);

  Shell& shell_;
  ScreenPanel& screen_;
  std::unique_ptr<Inspector> inspector_;
  SourcePanel source_;
  DisassemblyPanel disassembly_;
  MemoryPanel memory_;
  BreakpointPanel breakpoints_;
  WatchPanel watches_;
  SheetPanel sheets_;
};

}  // namespace curio
