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

/// What the body of the window shows, and whether the guest has the keyboard there.
class Stage {
 public:
  explicit Stage(Emulation& emulation) : emulation_(emulation) {}

  void follow(const Emulation::News& news);
  void set_debugging(bool on);
  /// Puts the launcher in front of the program, which waits there until `resume`, or until another is opened.
  void show_launcher();
  void resume() { in_launcher_ = false; }
  /// A program is about to be opened.
  void expect_program();
  void focus_guest(bool focused) { guest_focused_ = focused; }
  /// The panels tell these two as they draw.
  void place_screen(const ScreenFit& screen) { screen_ = screen; }
  void note_source_in_sight(bool in_sight) { shows_source_ = in_sight; }
  /// The source's search field is to get the keyboard.
  void order_to_find() { wants_to_find_ = true; }
  bool has_order_to_find() const { return wants_to_find_; }
  bool take_order_to_find() { return std::exchange(wants_to_find_, false); }
  /// Until they change.
  void dismiss_warnings() { dismissed_warnings_ = warnings(); }

  bool has_program() const { return emulation_.view().program != nullptr; }
  bool shows_program() const { return has_program() && !in_launcher_; }
  bool program_waits() const { return has_program() && in_launcher_; }
  /// It grows each time that the launcher comes in front of a program.
  u64 launcher_visits() const { return launcher_visits_; }
  /// Those of a program that waits stay behind the launcher with it.
  bool shows_source_errors() const;
  /// Those of the program that is shown, unless the user has dismissed them.
  std::string_view warnings() const;
  bool is_debugging() const { return debugging_ && !in_launcher_; }
  /// Outside the debugger, there is nothing else to focus.
  bool guest_is_focused() const { return shows_program() && (!debugging_ || guest_focused_); }
  const ScreenFit& screen() const { return screen_; }
  bool shows_source() const { return shows_source_; }

  std::optional<Panel> whole_panel;  ///< One that takes the whole window.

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
