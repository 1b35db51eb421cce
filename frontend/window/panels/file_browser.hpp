#pragma once

#include "engine/host/files.hpp"
#include "frontend/window/panels/widgets.hpp"

namespace curio {

/// Picks a file or a folder, inside a dialog.
class FileBrowser {
 public:
  /// Shows a folder, or the working folder if there is no such one. With a `name` to offer, it picks a file
  /// to write, and a click on one only fills in its name.
  void start(const Path& folder, std::string name = {});
  /// `suits` says which files stand out. Without it, a folder is picked.
  std::optional<Path> draw(const char* verb, const std::function<bool(const Path&)>& suits);

 private:
  void enter(const Path& folder);

  Path folder_;
  std::vector<FolderEntry> entries_;
  std::string problem_;
  std::string offered_;
  std::string typed_;
  bool focus_ = false;
};

}  // namespace curio
