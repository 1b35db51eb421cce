// Picks a file or a folder, inside a dialog.
#pragma once

#include "engine/host/files.hpp"
#include "frontend/window/panels/widgets.hpp"

namespace curio {

class FileBrowser {
 public:
  /// Shows `folder`, or the working folder if that does not exist. With a `name` to offer, the browser picks a file to
  /// write, and a click on a file only fills in its name.
  void start(const Path& folder, std::string name = {});
  /// Returns the path once the user has picked one. `suits` says which files stand out; without it, a folder is picked.
  /// With `folder_verb`, a second button picks the folder that is shown.
  std::optional<Path> draw(const char* verb, const std::function<bool(const Path&)>& suits,
                           const char* folder_verb = nullptr);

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
