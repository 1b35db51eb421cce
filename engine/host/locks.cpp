#include "engine/host/locks.hpp"

#include "engine/host/files.hpp"

namespace curio {

InUse FileLock::in_use() const { return InUse("{}: in use by another Curio; close that one first", path_.string()); }

SharedLock Locks::take(const Path& file, unsigned attempts) {
  const std::scoped_lock guard(mutex_);
  std::erase_if(held_, [](const auto& entry) { return entry.second.expired(); });
  std::weak_ptr<FileLock>& held = held_[real_path(file)];
  SharedLock lock = held.lock();
  if (!lock) held = lock = std::make_shared<FileLock>(file, attempts);
  return lock;
}

SharedLock Locks::take_unused(const Path& model) {
  for (int number = 1;; ++number) {
    const Path file = numbered_path(Path(model).replace_extension(), number, model.extension().string());
    try {
      if (is_present(file)) continue;
      if (SharedLock lock = take(file); !is_present(file)) return lock;
    } catch (const InUse&) {
      continue;
    }
  }
}

}  // namespace curio
