// The contents of the dialog that exports the running program as a page or a cartridge.
#pragma once

#include "frontend/window/panels/file_browser.hpp"

namespace curio {

class ExportDialog {
 public:
  explicit ExportDialog(Shell& shell) : shell_(shell) {}

  void start(const Path& folder, bool is_page);
  /// Returns true when the dialog is done.
  bool draw();

 private:
  bool confirm_replacing();
  void write();

  Shell& shell_;
  FileBrowser browser_;
  ExportOptions options_;
  std::string suffix_;
  bool has_sources_ = false;
};

}  // namespace curio
