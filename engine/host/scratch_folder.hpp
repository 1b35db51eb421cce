#pragma once

#include "engine/base/error.hpp"

namespace curio {

/// A new private folder among the temporary files. It is removed with all that it holds.
class ScratchFolder {
 public:
  /// Throws if it cannot be made.
  ScratchFolder();
  ScratchFolder(const ScratchFolder&) = delete;
  ScratchFolder& operator=(const ScratchFolder&) = delete;
  ~ScratchFolder();

  /// From the root.
  const Path& path() const { return path_; }

 private:
  Path path_;
};

}  // namespace curio
