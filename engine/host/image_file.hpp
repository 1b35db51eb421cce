#pragma once

#include <optional>

#include "engine/host/files.hpp"
#include "engine/host/locks.hpp"

namespace curio {

/// The file in which a guest saves its image. Any number of instances may run the image, but only the first may save
/// it, and no save destroys an image that it did not come from.
class ImageFile {
 public:
  /// Takes the lock if it is free. `is_current` is whether the guest starts from the file as it is now.
  ImageFile(Path path, Locks& locks, bool is_current);

  /// Returns what the user should know of it, if anything. Throws if it cannot: InUse, after writing the image under
  /// another name.
  std::string save(std::string_view bytes);

 private:
  Path path_;
  Locks& locks_;
  SharedLock lock_;
  SharedLock spare_;
  FileStamp known_{};  ///< The file as this guest last saw it.
};

}  // namespace curio
