// Draws everything in the window: the menus, the body, the status line and the dialogs.
#pragma once

#include "frontend/window/panels/debugger_panels.hpp"
#include "frontend/window/panels/dialogs.hpp"
#include "frontend/window/panels/launcher.hpp"
#include "frontend/window/panels/screen_panel.hpp"

namespace curio {

class Interface {
 public:
  explicit Interface(Shell& shell)
      : shell_(shell), screen_(shell), launcher_(shell), debugger_(shell, screen_), dialogs_(shell) {}

  void draw();

 private:
  void draw_status_line();
  /// Draws the source's errors, or else its warnings. Returns the top of their box.
  float draw_source_messages(ImVec2 corner, ImVec2 size);
  void draw_toasts(float bottom);

  Shell& shell_;
  ScreenPanel screen_;
  Launcher launcher_;
  DebuggerPanels debugger_;
  Dialogs dialogs_;
};

}  // namespace curio
