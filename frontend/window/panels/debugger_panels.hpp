// Lays out the debugger's window: a toolbar, and up to six tiles of panels with dividers between them.
#pragma once

#include "frontend/window/panels/breakpoint_panel.hpp"
#include "frontend/window/panels/card_panels.hpp"
#include "frontend/window/panels/disassembly_panel.hpp"
#include "frontend/window/panels/history_panel.hpp"
#include "frontend/window/panels/log_panel.hpp"
#include "frontend/window/panels/memory_panel.hpp"
#include "frontend/window/panels/profile_panels.hpp"
#include "frontend/window/panels/screen_panel.hpp"
#include "frontend/window/panels/sound_panels.hpp"
#include "frontend/window/panels/source_panel.hpp"
#include "frontend/window/panels/state_panels.hpp"
#include "frontend/window/panels/tab_bar.hpp"
#include "frontend/window/panels/variables_panel.hpp"

namespace curio {

/// Tiles cannot overlap or leave the window.
class DebuggerPanels {
 public:
  DebuggerPanels(Shell& shell, ScreenPanel& screen) : shell_(shell), screen_(screen) {}

  void draw();

 private:
  void draw_toolbar();
  void draw_card(Inspector& inspector);
  void draw_columns(ImVec2 corner, ImVec2 room);
  void place_tile(Panel panel, ImVec2 corner, ImVec2 size);
  void draw_tile(Panel panel, Inspector& inspector);
  void draw_tile_menu(Panel panel);
  void draw_code(ui::TabBar& bar, Inspector& inspector);

  Shell& shell_;
  ScreenPanel& screen_;
  std::unique_ptr<Inspector> inspector_;
  SourcePanel source_;
  DisassemblyPanel disassembly_;
  MemoryPanel memory_;
  HistoryPanel history_;
  ProfilePanel profile_;
  BreakpointPanel breakpoints_;
  LogPanel log_;
  WatchPanel watches_;
  VariablesPanel variables_;
  SheetPanel sheets_;
  SoundPanel sounds_;
  u64 followed_stop_ = 0;
  bool has_left_source_ = false;  ///< Whether the disassembly came to the front for lack of a line.
};

}  // namespace curio
