#include "engine/host/background_output.hpp"

#include <utility>

#include "engine/base/numbers.hpp"

namespace curio {

void BackgroundOutput::print(std::string_view text) {
  const std::scoped_lock lock(mutex_);
  if (queued_.size() < 4 * mebibyte) queued_ += text;
  if (!thread_.joinable()) thread_ = std::thread([this] { write_queued(); });
  changed_.notify_one();
}

void BackgroundOutput::finish() {
  {
    const std::scoped_lock lock(mutex_);
    is_finishing_ = true;
  }
  changed_.notify_one();
  if (thread_.joinable()) thread_.join();
}

void BackgroundOutput::write_queued() {
  for (std::unique_lock lock(mutex_);;) {
    changed_.wait(lock, [this] { return is_finishing_ || !queued_.empty(); });
    if (queued_.empty()) return;
    const std::string text = std::exchange(queued_, {});
    for (std::string_view rest = text; !rest.empty();) {
      lock.unlock();
      const size_t done = write_some(rest);
      lock.lock();
      if (done == 0 && is_finishing_) return;
      rest.remove_prefix(done);
    }
  }
}

}  // namespace curio
