// The file in which a guest saves its memory image.
#pragma once

#include <optional>

#include "engine/host/files.hpp"
#include "engine/host/locks.hpp"

namespace curio {

/// Any number of instances may run the image, but only the first may save it. No save destroys an image that the guest
/// did not start from.
class ImageFile {
 public:
  /// Takes the lock if it is free. `is_current` is whether the guest starts from the file as it is now.
  ImageFile(Path path, Locks& locks, bool is_current);

  /// Saves the image and returns a notice for the user, which may be empty. Throws if it cannot. If another instance
  /// has the file, it writes the image under another name and then throws InUse.
  std::string save(std::string_view bytes);

 private:
  Path path_;
  Locks& locks_;
  SharedLock lock_;
  SharedLock spare_;   ///< The lock on the name that is used while another instance has `path_`.
  FileStamp known_{};  ///< The file as this guest last saw it.
};

}  // namespace curio
