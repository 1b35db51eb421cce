#pragma once

#include "frontend/window/panels/file_browser.hpp"

namespace curio {

/// The contents of the dialog that writes the running program as a page or a cartridge.
class ExportDialog {
 public:
  explicit ExportDialog(Shell& shell) : shell_(shell) {}

  void start(const Path& folder, bool is_page);
  /// Returns true when it is done.
  bool draw();

 private:
  bool confirm_replacing();
  void write();

  Shell& shell_;
  FileBrowser browser_;
  ExportOptions order_;
  std::string ending_;
  bool has_sources_ = false;
};

}  // namespace curio
