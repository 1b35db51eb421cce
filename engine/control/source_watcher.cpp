#include "engine/control/source_watcher.hpp"

#include <utility>

namespace curio {

void SourceWatcher::watch(BuildInputs inputs) {
  std::map<Path, FileStamp> stamps;
  for (const Path& file : inputs.files) {
    stamps[file] = files_.contains(file) ? files_[file] : stamp_of(file);
    if (has_changed_since(file, inputs.read_at)) stamps[file] = {};
  }
  files_ = std::move(stamps);
  search_ = std::move(inputs.search);
}

bool SourceWatcher::changed(Clock::time_point now) {
  if (now < next_poll_) return false;
  bool moved = search_ && search_->update();
  for (auto& [file, stamp] : files_) {
    const FileStamp present = stamp_of(file);
    moved = std::exchange(stamp, present) != present || moved;
  }
  next_poll_ = now + std::chrono::milliseconds(moved ? 15 : 30);
  return std::exchange(settling_, moved) && !moved;
}

}  // namespace curio
