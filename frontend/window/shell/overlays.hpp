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
  PadKeys,
  Shortcuts
};

class Overlays {
 public:
  /// `subject` is the program or the file that the dialog is about.
  void open(Dialog dialog, std::string subject = {}) {
    dialog_ = dialog;
    subject_ = std::move(subject);
    awaited_pad_key_.reset();
  }
  void close() { open(Dialog::None); }
  Dialog dialog() const { return dialog_; }
  const std::string& subject() const { return subject_; }

  /// The next key will be given to this button of the pad.
  void await_pad_key(size_t button) { awaited_pad_key_ = button; }
  std::optional<size_t> awaited_pad_key() const { return awaited_pad_key_; }
  std::optional<size_t> take_awaited_pad_key() { return std::exchange(awaited_pad_key_, std::nullopt); }

  /// ImGui owns the menus, so the next four functions pass requests and state to and from the frame that draws them.
  void close_menus() { closes_menus_ = true; }
  bool take_request_to_close_menus() { return std::exchange(closes_menus_, false); }
  void note_popup(bool open) { has_popup_ = open; }
  bool has_popup() const { return has_popup_; }

 private:
  Dialog dialog_ = Dialog::None;
  std::string subject_;
  std::optional<size_t> awaited_pad_key_;
  bool closes_menus_ = false;
  bool has_popup_ = false;
};

}  // namespace curio
