#pragma once

#include <deque>

#include "engine/thread/emulation_thread.hpp"
#include "frontend/window/platform/display.hpp"
#include "frontend/window/settings/settings.hpp"
#include "frontend/window/shell/actions.hpp"
#include "frontend/window/shell/screen_fit.hpp"

namespace curio {

enum class Dialog : u8 {
  None,
  OpenProgram,
  OpenState,
  OpenRecording,
  CopyProgram,
  WhichMachine,
  Slots,
  PadKeys,
  Shortcuts
};

/// What the parts of the window share, and the actions that they can take.
class Shell {
 public:
  struct Toast {
    std::string text;
    Clock::time_point until;
  };

  Shell(const Catalog& programs, Settings& preferences, Display& window, EmulationThread& thread)
      : catalog(programs), settings(preferences), display(window), thread_(thread) {}

  /// Takes the emulation thread's news.
  void update();
  void send(Command command) { thread_.send(std::move(command)); }
  bool can(Action action) const;
  void perform(Action action);
  /// The key of an action that lasts while it is held has come up.
  void release(Action action);

  void open(const std::string& file, const std::string& machine = {}, bool debug = false);
  void set_debugging(bool on);
  void set_speed(double factor);
  void toast(const std::string& text);
  Path slot_file(int slot) const;

  bool has_program() const { return view.program != nullptr; }
  /// Whether a menu or a dialog is in front of the guest.
  bool is_covered() const { return popup_open || has_dialog(); }
  bool has_dialog() const { return dialog != Dialog::None || !failures.empty(); }
  /// Call once a frame. The guest stands still behind a dialog.
  void hold_guest();
  bool guest_has_keyboard() const { return has_program() && !is_covered() && (!debugging || guest_focused); }

  const Catalog& catalog;
  Settings& settings;
  Display& display;
  View view;
  double speed = 1;
  bool quitting = false;

  std::deque<Toast> toasts;
  std::deque<std::string> failures;  ///< Each is shown in a dialog.
  u64 notices_seen = 0;
  Dialog dialog = Dialog::None;
  std::string dialog_subject;
  Launch unopened;  ///< The command line's, if it still needs a machine.
  bool popup_open = false;
  bool closes_menus = false;
  std::optional<size_t> awaited_pad_key;  ///< The button that the next key will be given to.
  std::vector<Button> launcher_presses;

  ScreenFit screen;
  bool debugging = false;
  bool guest_focused = true;
  bool shows_source = false;
  std::vector<Action> cursor_actions;  ///< For the code panel, which has the cursor.

 private:
  void show(View next);
  void capture(command::Save::What what, std::string_view ending);
  void move(command::Move how);

  EmulationThread& thread_;
  bool holds_guest_ = false;
};

}  // namespace curio
