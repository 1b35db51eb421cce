// The state that the window's controls and panels share, and the code that carries out each Action.
#pragma once

#include "engine/programs/exporting/exporting.hpp"
#include "frontend/window/platform/display.hpp"
#include "frontend/window/platform/game_controllers.hpp"
#include "frontend/window/settings/settings.hpp"
#include "frontend/window/shell/actions.hpp"
#include "frontend/window/shell/inbox.hpp"
#include "frontend/window/shell/messages.hpp"
#include "frontend/window/shell/overlays.hpp"
#include "frontend/window/shell/stage.hpp"

namespace curio {

/// Each public part owns its state. The shell's own functions are those that span several parts.
class Shell {
 public:
  Shell(const Catalog& programs, Settings& preferences, Display& window, EmulationThread& thread)
      : catalog(programs), settings(preferences), display(window), emulation(thread) {
    send(command::SetReplayOnSave{settings.replays_on_save});
  }

  /// Hands what has changed on the emulation thread to the parts.
  void update();
  bool can(Action action) const;
  void perform(Action action);
  /// Ends an action that lasts while its key is held, such as rewinding.
  void release(Action action);

  void open(const std::string& file, const std::string& machine = {}, bool debug = false);
  void open(const LaunchOptions& launch);
  /// Tries the last launch again, now that the user has said which machine its file is for.
  void open_on(const std::string& file, std::string_view machine);
  void edit(const Path& source);
  /// Returns the options for exporting the program that runs, with its present picture on the label.
  ExportOptions export_options() const;
  Path slot_file(int slot) const;
  void hide(Panel panel);
  void reveal(Panel panel);

  void send(Command command) { emulation.send(std::move(command)); }
  const View& view() const { return emulation.view(); }
  bool is_quitting() const { return quitting_; }
  bool has_dialog() const { return overlays.dialog() != Dialog::None || messages.failure() != nullptr; }
  /// Whether a menu or a dialog is in front of the guest.
  bool is_covered() const { return overlays.has_popup() || has_dialog(); }
  bool guest_has_keyboard() const { return stage.guest_is_focused() && !is_covered(); }
  bool guest_must_stand_still() const {
    return (overlays.dialog() != Dialog::None && overlays.dialog() != Dialog::OfferEditor) || stage.program_waits();
  }

  const Catalog& catalog;
  Settings& settings;
  Display& display;
  Emulation emulation;
  Stage stage{emulation};
  GameControllers controllers;
  Overlays overlays;
  Messages messages;
  Inbox<Button> launcher_presses;
  Inbox<Action> cursor_actions;  ///< These go to the code panel, which has the cursor.

 private:
  void introduce_program();
  void invite_second_player();
  void toggle_launcher();
  void hand_to_retroarch();
  void capture(command::Save::What what, std::string_view suffix);
  void move(command::Move how);

  LaunchOptions last_launch_;
  bool quitting_ = false;
  bool has_invited_ = false;  ///< Whether the second player's keys have been shown for this program.
};

}  // namespace curio
