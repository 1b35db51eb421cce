// Draws the dialog that the shell asks for, or else the oldest failure.
#pragma once

#include "engine/programs/loading/cartridge_copying.hpp"
#include "engine/programs/loading/new_game.hpp"
#include "frontend/window/panels/export_dialog.hpp"
#include "frontend/window/panels/players_dialog.hpp"

namespace curio {

class Dialogs {
 public:
  explicit Dialogs(Shell& shell) : shell_(shell) {}

  void draw();

 private:
  struct Slot {
    Texture thumbnail;
    std::string caption;
    bool filled = false;
  };

  /// The functions that return a bool draw a dialog's contents, and return true when the dialog is done.
  bool draw_contents();
  bool open_recording();
  bool start_game();
  bool copy_program();
  /// Asks for a folder, has `write` fill it, and runs the sources or asks whether to.
  bool write_sources(const char* verb, const std::function<CopiedSources(const Path&)>& write);
  bool offer_editor();
  bool offer_to_run();
  bool choose_machine();
  bool choose_slot();
  void read_slots();
  void list_shortcuts();
  void list_pad_keys();

  Shell& shell_;
  Dialog shown_ = Dialog::None;
  FileBrowser browser_;
  ExportDialog export_{shell_};
  PlayersDialog players_{shell_};
  const MachineType* machine_ = &shell_.catalog.usual_machine();  ///< The machine for a new game.
  Language language_ = Language::Assembly;
  CopiedSources copied_;
  std::array<Slot, Settings::slot_count> slots_;
  u64 slots_read_at_ = 0;  ///< The count of notices when the slots were read. A save makes it grow.
  bool awaited_key_ = false;
};

}  // namespace curio
