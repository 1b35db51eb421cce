#pragma once

#include "engine/base/error.hpp"
#include "engine/host/signals.hpp"

namespace curio {

/// A new private folder among the temporary files. It is removed with all that it holds, also if a signal ends Curio.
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
  DeferredTermination ending_;
  Path path_;
};

}  // namespace curio
