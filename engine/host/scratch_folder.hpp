// Temporary folders that are removed with all that they hold.
#pragma once

#include <string>

#include "engine/base/error.hpp"
#include "engine/host/termination.hpp"

namespace curio {

/// A new folder that only the user may enter. The destructor removes it.
class TemporaryFolder {
 public:
  /// Makes a folder in `parent` with a unique name that starts with `prefix`, or throws.
  TemporaryFolder(const Path& parent, const std::string& prefix);
  TemporaryFolder(const TemporaryFolder&) = delete;
  TemporaryFolder& operator=(const TemporaryFolder&) = delete;
  ~TemporaryFolder();

  const Path& path() const { return path_; }

 private:
  Path path_;
};

/// A TemporaryFolder among the user's temporary files. A request to terminate waits until the folder is removed.
class ScratchFolder {
 public:
  /// Throws if the folder cannot be made.
  ScratchFolder();

  /// The path is absolute.
  const Path& path() const { return folder_.path(); }

 private:
  DeferredTermination deferred_termination_;  ///< Declared first, so that it ends the process only after the removal.
  TemporaryFolder folder_;
};

}  // namespace curio
