// The interfaces through which the core reaches files and the calendar, without knowing the operating system.
#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "engine/base/error.hpp"
#include "engine/base/numbers.hpp"

namespace curio {

/// How many bytes a game can save through the card.
constexpr size_t saved_data_size = 4 * kibibyte;

/// The file behind a disk. Each function throws an Error if it fails.
class DiskFile {
 public:
  virtual ~DiskFile() = default;

  /// Hands over the whole file in pieces, and returns its length.
  virtual size_t read(const std::function<void(size_t position, std::string_view bytes)>& take) = 0;
  /// Writes all of `bytes`, or puts back what `contents` has in their place.
  virtual void write(size_t position, std::string_view bytes, std::string_view contents) = 0;
  /// Makes the file hold `contents`. If it held anything else, that is kept in another file, which is returned.
  virtual Path replace(std::string_view contents) = 0;
  /// Stores the writes that have gathered, and returns whether all of the file will outlast the run. It never throws.
  virtual bool flush() { return true; }
};

/// A file that a guest has open.
class GuestFile {
 public:
  enum Mode : u8 { Closed, Read, Write, Append, Modify };

  virtual ~GuestFile() = default;

  virtual i64 size() const = 0;
  /// Returns fewer than `count` bytes at the end of the file, or after an error.
  virtual std::string read(size_t position, size_t count) const = 0;
  /// Throws an Error if it fails.
  virtual void write(size_t position, u8 byte) = 0;
};

/// The files under one folder, by a guest's names for them. A missing file fails quietly. Anything that the user should
/// hear of, such as a name that leads out of the folder, throws an Error.
class GuestFolder {
 public:
  virtual ~GuestFolder() = default;

  /// Returns null if there is no such file. Only the `first_time` may create the file or empty it.
  virtual std::unique_ptr<GuestFile> open(const std::string& name, GuestFile::Mode mode, bool first_time) = 0;
  virtual bool remove(const std::string& name) = 0;
  virtual std::optional<std::string> read_whole(const std::string& name, size_t limit) = 0;
};

/// All that machines, sessions and the assembler ask of the computer that they run on. This base class has no files
/// and no calendar; SystemHost in engine/host/ has the operating system's.
class Host {
 public:
  virtual ~Host() = default;

  virtual bool has_file(const Path& /*path*/) const { return false; }
  /// Returns a path that is the same for all the paths of one file.
  virtual Path identity_of(const Path& path) const { return path.lexically_normal(); }
  /// Returns a whole file. Throws if it cannot be read or is longer than `limit` bytes. Only with `streams` may it be a
  /// pipe or a device.
  virtual std::string read(const Path& path, size_t /*limit*/, bool /*streams*/) const { throw without_files(path); }

  /// If this returns null, the guest gets a blank disk that lasts as long as its machine.
  virtual std::unique_ptr<DiskFile> open_disk(const Path& /*path*/, size_t /*capacity*/) { return nullptr; }
  /// If this returns null, the guest gets no files.
  virtual std::unique_ptr<GuestFolder> open_folder(const Path& /*path*/, bool /*writable*/) { return nullptr; }
  /// Call as a program starts that may save its image. `is_current` is whether it starts from the file as it is now.
  virtual void reserve_image(const Path& /*path*/, bool /*is_current*/) {}
  /// Replaces a program's image, or throws. Returns a notice for the user, which may be empty.
  virtual std::string store_image(const Path& path, std::string_view /*bytes*/) { throw without_files(path); }

  /// Keeps other runs from the saved data for as long as the result lives, if it can.
  virtual std::shared_ptr<void> lock_saved_data_file(const Path& /*path*/) { return nullptr; }
  /// Returns the saved data, which is empty if nothing has been saved. Throws if it cannot be read.
  virtual std::string read_saved_data_file(const Path& /*path*/) const { return ""; }
  /// Lets `change` alter all `saved_data_size` bytes, and stores them or throws. If `change` returns true, the old
  /// bytes are kept in another file, whose path is returned.
  virtual Path change_saved_data_file(const Path& /*path*/, const std::function<bool(std::string&)>& /*change*/) {
    return {};
  }

  /// Returns the seconds since 1970.
  virtual i64 seconds_now() const { return 0; }

 private:
  static Error without_files(const Path& path) { return Error("{}: there are no files here", path.string()); }
};

}  // namespace curio
