// Notices when source files are saved, by polling them.
#pragma once

#include <map>
#include <optional>
#include <vector>

#include "engine/base/clock.hpp"
#include "engine/programs/loading/loading.hpp"

namespace curio {

/// The files are looked up by name each time, so it makes no difference whether an editor writes in place or by rename,
/// and links and network folders work.
class SourceWatcher {
 public:
  /// Sets what to watch. A file that was already watched is compared with what it was when the last change was
  /// reported. A file that has been saved since it was read, while a compiler worked, counts as changed.
  void watch(BuildInputs inputs);
  /// Whether a file has changed, come or gone, and then stayed the same for one poll, so that its editor has finished.
  bool changed(Clock::time_point now);
  std::optional<Clock::time_point> next_poll() const {
    return files_.empty() ? std::nullopt : std::optional(next_poll_);
  }

 private:
  std::map<Path, FileStamp> files_;
  std::optional<SourceSearch> search_;
  bool settling_ = false;
  Clock::time_point next_poll_;
};

}  // namespace curio
