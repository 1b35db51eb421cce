// Locks that keep two instances of Curio from writing the same file.
// The part that differs by system is in each system's folder, which CMakeLists.txt picks.
#pragma once

#include <map>
#include <memory>
#include <mutex>
#include <string_view>

#include "engine/base/error.hpp"

namespace curio {

/// The right to write a file, which no other Curio has while this lives. The system takes it back if the process dies.
///
/// It is a lock on the name, since a file may not exist yet and is replaced by each save. It leaves no file behind.
class FileLock {
 public:
  /// This many attempts are enough to tell a holder from another instance that asks at the same instant.
  static constexpr unsigned few_attempts = 5;

  /// Tries `attempts` times, a few milliseconds apart, and then throws InUse. On a file system without locks it
  /// succeeds and holds nothing.
  explicit FileLock(Path path, unsigned attempts = few_attempts);
  FileLock(const FileLock&) = delete;
  FileLock& operator=(const FileLock&) = delete;
  ~FileLock();

  const Path& path() const { return path_; }
  /// For a file that is written in place: also locks the file that has the name now, under all its other names.
  void follow_file();

 private:
  struct Native;

  InUse in_use() const;

  Path path_;
  std::unique_ptr<Native> native_;
};

/// The attempts for saved data, which other instances lock only while they write it. They take ten seconds or more.
constexpr unsigned patient_attempts = 3000;

using SharedLock = std::shared_ptr<FileLock>;

/// The locks of one Curio. They keep out other instances, and not each other: a reset, for one, opens a disk again
/// before it closes it. Any thread may use this.
class Locks {
 public:
  /// Locks a file, or shares the lock if this Curio has it already. Throws InUse if another instance has it.
  SharedLock take(const Path& file, unsigned attempts = FileLock::few_attempts);
  /// For a file STEM.EXTENSION, locks the first of STEM-1.EXTENSION, STEM-2.EXTENSION, ... that neither exists nor is
  /// about to.
  SharedLock take_unused(const Path& model);

 private:
  std::mutex mutex_;
  std::map<Path, std::weak_ptr<FileLock>> held_;
};

}  // namespace curio
