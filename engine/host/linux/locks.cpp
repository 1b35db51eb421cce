#include "engine/host/locks.hpp"

#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>

#include "engine/base/text.hpp"
#include "engine/host/files.hpp"

namespace curio {
namespace {

InUse in_use(const Path& file) { return InUse("{}: in use by another Curio; close that one first", file.string()); }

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

FileLock::FileLock(Path path, unsigned attempts) : path_(std::move(path)) {
  const Path file = real_path(path_);
  if (is_stream(path_) || !file.has_relative_path()) return;
  // Two that ask at the same instant see each other, and both step back for different times.
  for (unsigned attempt = 1; !try_to_take(file); ++attempt) {
    folder_ = Descriptor();
    if (attempt == attempts) throw in_use(path_);
    ::usleep(1000 + static_cast<unsigned>(fingerprint(fmt::format("{} {}", ::getpid(), attempt)) % 5000));
  }
}

// A folder takes only shared locks, so each instance sets its own and then looks for another's. The file's folder may
// not exist yet: the lock goes on the nearest that does, and the look covers all of them.
bool FileLock::try_to_take(const Path& file) {
  Path nearest = file;
  while (!folder_ && nearest.has_relative_path()) folder_ = open_folder(nearest = nearest.parent_path());
  if (struct flock own = byte_for(file, nearest, F_RDLCK); ::fcntl(folder_.get(), F_OFD_SETLK, &own) != 0) return true;
  for (Path folder = file; folder.has_relative_path();) {
    folder = folder.parent_path();
    const Descriptor opened = folder == nearest ? Descriptor() : open_folder(folder);
    struct flock other = byte_for(file, folder, F_WRLCK);
    if (::fcntl((folder == nearest ? folder_ : opened).get(), F_OFD_GETLK, &other) == 0 && other.l_type != F_UNLCK)
      return false;
  }
  return true;
}

void FileLock::follow_file() {
  struct stat held = {};
  struct stat named = {};
  if (::stat(path_.c_str(), &named) != 0 || !S_ISREG(named.st_mode)) return;
  if (::fstat(file_.get(), &held) == 0 && held.st_dev == named.st_dev && held.st_ino == named.st_ino) return;
  Descriptor file(::open(path_.c_str(), O_RDWR | O_CLOEXEC));
  if (file && ::flock(file.get(), LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK) throw in_use(path_);
  file_ = std::move(file);
}

SharedLock Locks::take(const Path& file, unsigned attempts) {
  const std::scoped_lock guard(mutex_);
  std::erase_if(held_, [](const auto& entry) { return entry.second.expired(); });
  std::weak_ptr<FileLock>& held = held_[real_path(file)];
  SharedLock lock = held.lock();
  if (!lock) held = lock = std::make_shared<FileLock>(file, attempts);
  return lock;
}

SharedLock Locks::take_unused(const Path& stem, std::string_view extension) {
  for (int number = 1;; ++number) {
    const Path file = fmt::format("{}-{}{}", stem.string(), number, extension);
    try {
      if (is_present(file)) continue;
      if (SharedLock lock = take(file); !is_present(file)) return lock;
    } catch (const InUse&) {
      continue;
    }
  }
}

}  // namespace curio
