#include "engine/control/source_watcher.hpp"

#include <utility>

namespace curio {

void SourceWatcher::watch(const std::vector<Path>& files, std::chrono::system_clock::time_point read_at) {
  std::map<Path, FileStamp> stamps;
  for (const Path& file : files) {
    stamps[file] = files_.contains(file) ? files_[file] : stamp_of(file);
    if (has_changed_since(file, read_at)) stamps[file] = {};
  }
  files_ = std::move(stamps);
}

bool SourceWatcher::changed(Clock::time_point now) {
  if (now < next_poll_) return false;
  bool moved = false;
  for (auto& [file, stamp] : files_) {
    const FileStamp present = stamp_of(file);
    moved = std::exchange(stamp, present) != present || moved;
  }
  next_poll_ = now + std::chrono::milliseconds(moved ? 15 : 30);
  return std::exchange(settling_, moved) && !moved;
}

}  // namespace curio
