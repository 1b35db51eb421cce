#include "engine/thread/source_watcher.hpp"

#include <sys/stat.h>

namespace curio {

SourceWatcher::Stamp SourceWatcher::stamp_of(const Path& file) {
  struct stat status {};
  if (::stat(file.c_str(), &status) != 0) return {};
  return {static_cast<i64>(status.st_ino), status.st_size, status.st_mtim.tv_nsec, status.st_ctim.tv_sec,
          status.st_ctim.tv_nsec};
}

void SourceWatcher::watch(const std::vector<Path>& files) {
  std::map<Path, Stamp> stamps;
  for (const Path& file : files) stamps[file] = files_.contains(file) ? files_[file] : stamp_of(file);
  files_ = std::move(stamps);
}

bool SourceWatcher::changed(Clock::time_point now) {
  if (now < next_look_) return false;
  bool moved = false;
  for (auto& [file, stamp] : files_) {
    const Stamp present = stamp_of(file);
    moved = std::exchange(stamp, present) != present || moved;
  }
  next_look_ = now + std::chrono::milliseconds(moved ? 15 : 30);
  return std::exchange(settling_, moved) && !moved;
}

}  // namespace curio
