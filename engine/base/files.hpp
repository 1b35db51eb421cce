#pragma once

#include <string>
#include <string_view>
#include <utility>

#include "engine/base/error.hpp"
#include "engine/base/numbers.hpp"

namespace curio {

/// Owns a POSIX file descriptor. A negative one stands for a file that did not open.
class Descriptor {
 public:
  Descriptor() = default;
  explicit Descriptor(int number) : number_(number) {}
  Descriptor(Descriptor&& other) noexcept : number_(std::exchange(other.number_, -1)) {}
  Descriptor& operator=(Descriptor&& other) noexcept {
    std::swap(number_, other.number_);
    return *this;
  }
  ~Descriptor();

  int get() const { return number_; }
  explicit operator bool() const { return number_ >= 0; }

 private:
  int number_ = -1;
};

/// What `errno` says, in words.
std::string system_cause();

/// Writes all of `bytes`, or returns false with the cause in `errno`.
bool write_all(int descriptor, std::string_view bytes);

/// The whole file. Throws if it cannot be read or is longer than `limit` bytes.
std::string read_file(const Path& path, size_t limit);

/// Whether a file must survive a power cut. That takes milliseconds, which output that can be made again need not pay.
enum class Value : u8 { Replaceable, Precious };

/// A file that appears whole or not at all: it grows beside its target, and `commit` renames it into place. A link is
/// followed, and a device or pipe is written directly.
class NewFile {
 public:
  /// It takes the permissions of `model`, or else of the file that it replaces.
  explicit NewFile(Path path, const Path& model = {});
  NewFile(const NewFile&) = delete;
  NewFile& operator=(const NewFile&) = delete;
  ~NewFile();

  void append(std::string_view bytes);
  void commit(Value value = Value::Replaceable);

 private:
  [[noreturn]] void fail() const;

  Path name_;
  Path target_;
  Path temporary_;  ///< Empty when there is nothing to rename or to clean up.
  Descriptor file_;
};

void write_file(const Path& path, std::string_view bytes, Value value = Value::Replaceable);

/// Writes what a file holds or held to another, with the same permissions.
void write_backup(const Path& original, const Path& copy, std::string_view bytes);
/// Replaces a file and keeps what it held as `PATH.bak`. Writing the same bytes again changes neither file.
void write_file_keeping_previous(const Path& path, std::string_view bytes);

/// Throws now if writing `path` is bound to fail, rather than after a long run.
void check_writable(const Path& path);

/// Whether both paths lead to one regular file, existing or not.
bool same_file(const Path& first, const Path& second);

/// Creates the folder and its parents if they are missing.
void make_folder(const Path& folder);

/// The first of STEM-1.EXTENSION, STEM-2.EXTENSION, ... that does not exist.
Path unused_path(const Path& stem, std::string_view extension);

}  // namespace curio
