// Which dialog is open, and whether a menu is. Both lie in front of all else in the window.
#pragma once

#include <optional>
#include <string>
#include <utility>

#include "engine/base/numbers.hpp"

namespace curio {

enum class Dialog : u8 {
  None,
  OpenProgram,
  OpenState,
  OpenRecording,
  NewGame,
  ExportPage,
  ExportCartridge,
  CopyProgram,
  OfferEditor,
  OfferToRun,
  WhichMachine,
  Slots,
  Players,
  Shortcuts
};

/// What the dialog for the players waits for the user to press.
struct AwaitedControl {
  enum class Kind : u8 { Key, Button, Controller };
  bool operator==(const AwaitedControl&) const = default;

  Kind kind = Kind::Key;
  u8 player = 0;
  size_t button = 0;  ///< An index of `pad_buttons`.
};

class Overlays {
 public:
  /// `subject` is the program or the file that the dialog is about.
  void open(Dialog dialog, std::string subject = {}) {
    dialog_ = dialog;
    subject_ = std::move(subject);
    awaited_.reset();
  }
  void close() { open(Dialog::None); }
  Dialog dialog() const { return dialog_; }
  const std::string& subject() const { return subject_; }

  void await(std::optional<AwaitedControl> control) { awaited_ = control; }
  std::optional<AwaitedControl> awaited() const { return awaited_; }

  /// ImGui owns the menus, so the next four functions pass requests and state to and from the frame that draws them.
  void close_menus() { closes_menus_ = true; }
  bool take_request_to_close_menus() { return std::exchange(closes_menus_, false); }
  void note_popup(bool open) { has_popup_ = open; }
  bool has_popup() const { return has_popup_; }

 private:
  Dialog dialog_ = Dialog::None;
  std::string subject_;
  std::optional<AwaitedControl> awaited_;
  bool closes_menus_ = false;
  bool has_popup_ = false;
};

}  // namespace curio
