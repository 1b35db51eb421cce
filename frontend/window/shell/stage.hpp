// What the body of the window shows (the launcher, the guest or the debugger), and whether the guest has the keyboard.
#pragma once

#include "frontend/window/shell/emulation.hpp"
#include "frontend/window/shell/screen_fit.hpp"

namespace curio {

/// The debugger's tiles, column by column.
enum class Panel : u8 { Screen, Memory, Code, Breakpoints, Registers, Watch };

constexpr const char* name_of(Panel panel) {
  return std::array{"Screen", "Memory and profile", "Code", "Breakpoints and log", "Registers", "Watch and calls"}
      [static_cast<size_t>(panel)];
}

class Stage {
 public:
  explicit Stage(Emulation& emulation) : emulation_(emulation) {}

  void follow(const Emulation::Changes& changes);
  void set_debugging(bool on);
  /// Puts the launcher in front of the program, which waits there until `resume`, or until another is opened.
  void show_launcher();
  void resume() { in_launcher_ = false; }
  /// Call this when a program is about to be opened.
  void expect_program();
  void focus_guest(bool focused) { guest_focused_ = focused; }
  /// The panels call the next two functions as they draw.
  void place_screen(const ScreenFit& screen) { screen_ = screen; }
  void set_source_visible(bool in_sight) { shows_source_ = in_sight; }
  /// Asks for the source's search field to get the keyboard.
  void request_find() { wants_to_find_ = true; }
  bool has_find_request() const { return wants_to_find_; }
  bool take_find_request() { return std::exchange(wants_to_find_, false); }
  /// Hides the program's warnings until they change.
  void dismiss_warnings() { dismissed_warnings_ = warnings(); }

  bool has_program() const { return emulation_.view().program != nullptr; }
  bool shows_program() const { return has_program() && !in_launcher_; }
  bool program_waits() const { return has_program() && in_launcher_; }
  /// Counts the times that the launcher has come in front of a program.
  u64 launcher_visits() const { return launcher_visits_; }
  /// Whether a source's errors are shown. The errors of a program that waits stay behind the launcher with it.
  bool shows_source_errors() const;
  /// Returns the warnings of the program that is shown, unless the user has dismissed them.
  std::string_view warnings() const;
  bool is_debugging() const { return debugging_ && !in_launcher_; }
  /// Outside the debugger, there is nothing else to focus.
  bool guest_is_focused() const { return shows_program() && (!debugging_ || guest_focused_); }
  const ScreenFit& screen() const { return screen_; }
  bool shows_source() const { return shows_source_; }

  std::optional<Panel> maximised_panel;  ///< The panel that takes the whole window, if any does.

 private:
  Emulation& emulation_;
  ScreenFit screen_;
  bool in_launcher_ = false;
  u64 launcher_visits_ = 0;
  std::string hidden_errors_;
  bool debugging_ = false;
  bool guest_focused_ = true;
  bool shows_source_ = true;
  bool wants_to_find_ = false;
  std::string dismissed_warnings_;
};

}  // namespace curio
