#pragma once

#include <map>
#include <memory>
#include <mutex>

#include "engine/base/error.hpp"
#include "engine/host/linux/descriptor.hpp"

namespace curio {

/// The right to write a file, which no other Curio has while this lives. The system takes it back if the process dies.
///
/// It is a lock on the name, since a file may not exist yet and is replaced by each save. It leaves nothing behind: the
/// lock lies on one byte of the folder, at a position that is a checksum of the name.
class FileLock {
 public:
  /// Enough to tell a holder from another instance that asks at the same instant.
  static constexpr unsigned few_attempts = 5;

  /// Throws InUse after so many attempts, a few milliseconds apart. On a file system without locks it holds nothing.
  explicit FileLock(Path path, unsigned attempts = few_attempts);

  const Path& path() const { return path_; }
  /// For a file that is written in place: also locks the file that has the name now, under all its other names.
  void follow_file();

 private:
  bool try_to_take(const Path& file);

  Path path_;
  Descriptor folder_;
  Descriptor file_;
};

/// For saved data, which others lock only while they write it. It comes to ten seconds or more.
constexpr unsigned patient_attempts = 3000;

using SharedLock = std::shared_ptr<FileLock>;

/// The locks of one Curio. They keep out other instances, and not each other: a reset, for one, opens a disk again
/// before it closes it. Any thread may use this.
class Locks {
 public:
  /// Throws InUse.
  SharedLock take(const Path& file, unsigned attempts = FileLock::few_attempts);
  /// The first of STEM-1.EXTENSION, STEM-2.EXTENSION, ... that neither exists nor is about to.
  SharedLock take_unused(const Path& stem, std::string_view extension);

 private:
  std::mutex mutex_;
  std::map<Path, std::weak_ptr<FileLock>> held_;
};

}  // namespace curio
