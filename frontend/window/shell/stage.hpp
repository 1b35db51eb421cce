#pragma once

#include "frontend/window/shell/emulation.hpp"
#include "frontend/window/shell/screen_fit.hpp"

namespace curio {

/// What the body of the window shows, and whether the guest has the keyboard there.
class Stage {
 public:
  explicit Stage(Emulation& emulation) : emulation_(emulation) {}

  void follow(const Emulation::News& news);
  void set_debugging(bool on);
  void focus_guest(bool focused) { guest_focused_ = focused; }
  /// The panels tell these two as they draw.
  void place_screen(const ScreenFit& screen) { screen_ = screen; }
  void note_source_in_sight(bool in_sight) { shows_source_ = in_sight; }

  bool shows_program() const { return emulation_.view().program != nullptr; }
  bool is_debugging() const { return debugging_; }
  /// Outside the debugger, there is nothing else to focus.
  bool guest_is_focused() const { return shows_program() && (!debugging_ || guest_focused_); }
  const ScreenFit& screen() const { return screen_; }
  bool shows_source() const { return shows_source_; }

 private:
  Emulation& emulation_;
  ScreenFit screen_;
  bool debugging_ = false;
  bool guest_focused_ = true;
  bool shows_source_ = false;
};

}  // namespace curio
