#pragma once

#include <map>
#include <optional>
#include <vector>

#include "engine/base/clock.hpp"
#include "engine/host/files.hpp"

namespace curio {

/// Notices when source files are saved. It looks them up by name each time, so it makes no difference whether an editor
/// writes in place or by rename, and links and network folders work.
class SourceWatcher {
 public:
  /// A file that was already watched is compared with what it was when the last change was reported. One that has been
  /// saved since `read_at`, while a compiler worked, counts as changed.
  void watch(const std::vector<Path>& files, std::chrono::system_clock::time_point read_at);
  /// Whether a file has changed and then stayed the same for one look, so that its editor has finished.
  bool changed(Clock::time_point now);
  std::optional<Clock::time_point> next_look() const {
    return files_.empty() ? std::nullopt : std::optional(next_look_);
  }

 private:
  std::map<Path, FileStamp> files_;
  bool settling_ = false;
  Clock::time_point next_look_;
};

}  // namespace curio
