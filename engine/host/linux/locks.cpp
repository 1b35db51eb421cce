#include "engine/host/locks.hpp"

#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>

#include "engine/base/text.hpp"
#include "engine/host/files.hpp"
#include "engine/host/linux/descriptor.hpp"

namespace curio {
namespace {

Descriptor open_folder(const Path& folder) {
  return Descriptor(::open(folder.c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC));
}

struct flock byte_for(const Path& file, const Path& folder, short type) {
  struct flock byte = {};
  byte.l_type = type;
  byte.l_start = static_cast<off_t>(fingerprint(file.lexically_relative(folder).native()) >> (66 - 8 * sizeof(off_t)));
  byte.l_len = 1;
  return byte;
}

}  // namespace

/// The lock leaves nothing behind: it lies on one byte of the folder, at a position that is a checksum of the name.
struct FileLock::Native {
  bool try_to_take(const Path& file);

  Descriptor locked_folder;
  Descriptor locked_file;  ///< Open only after `follow_file`.
};

FileLock::FileLock(Path path, unsigned attempts) : path_(std::move(path)), native_(std::make_unique<Native>()) {
  const Path file = real_path(path_);
  if (is_stream(path_) || !file.has_relative_path()) return;
  // Two instances that ask at the same instant see each other, and both step back for different times.
  for (unsigned attempt = 1; !native_->try_to_take(file); ++attempt) {
    native_->locked_folder = Descriptor();
    if (attempt == attempts) throw in_use();
    ::usleep(1000 + static_cast<unsigned>(fingerprint(fmt::format("{} {}", ::getpid(), attempt)) % 5000));
  }
}

FileLock::~FileLock() = default;

// A folder takes only shared locks, so each instance sets its own and then looks for another's. The file's folder may
// not exist yet: the lock goes on the nearest ancestor that does, and the look covers all ancestors.
bool FileLock::Native::try_to_take(const Path& file) {
  Path nearest = file;
  while (!locked_folder && nearest.has_relative_path()) {
    nearest = nearest.parent_path();
    locked_folder = open_folder(nearest);
  }
  if (struct flock own = byte_for(file, nearest, F_RDLCK); ::fcntl(locked_folder.get(), F_OFD_SETLK, &own) != 0)
    return true;
  for (Path folder = file; folder.has_relative_path();) {
    folder = folder.parent_path();
    const Descriptor opened = folder == nearest ? Descriptor() : open_folder(folder);
    struct flock other = byte_for(file, folder, F_WRLCK);
    if (::fcntl((folder == nearest ? locked_folder : opened).get(), F_OFD_GETLK, &other) == 0 &&
        other.l_type != F_UNLCK)
      return false;
  }
  return true;
}

void FileLock::follow_file() {
  struct stat held = {};
  struct stat named = {};
  if (::stat(path_.c_str(), &named) != 0 || !S_ISREG(named.st_mode)) return;
  if (::fstat(native_->locked_file.get(), &held) == 0 && held.st_dev == named.st_dev && held.st_ino == named.st_ino)
    return;
  Descriptor file(::open(path_.c_str(), O_RDWR | O_CLOEXEC));
  if (file && ::flock(file.get(), LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK) throw in_use();
  native_->locked_file = std::move(file);
}

}  // namespace curio
