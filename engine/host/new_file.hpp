// Writing files so that a crash or a full disk never leaves half of one.
#pragma once

#include <memory>

#include "engine/host/files.hpp"

namespace curio {

/// Whether a new file must survive a power cut. That takes milliseconds, which output that can be made again need not
/// pay. A file that replaces another always does.
enum class Durability : u8 { Replaceable, Precious };

/// A file that appears whole or not at all: it grows beside its target, and `commit` renames it into place. A link is
/// followed, and a device, a pipe or one of the process's own streams is written directly.
class NewFile {
 public:
  /// The file takes the owner, group and permissions of `model`, or else of the file that it replaces.
  explicit NewFile(Path path, const Path& model = {});
  NewFile(const NewFile&) = delete;
  NewFile& operator=(const NewFile&) = delete;
  ~NewFile();

  void append(std::string_view bytes);
  void commit(Durability durability = Durability::Replaceable);

 private:
  struct Native;

  Path name_;       ///< The path as it was given, for messages.
  Path target_;     ///< The path with its links followed.
  Path temporary_;  ///< Empty when there is nothing to rename or to clean up.
  std::unique_ptr<Native> native_;
};

/// Files that belong together. Unless they are kept, they are removed again, with the folders that were made for them.
class NewFiles {
 public:
  NewFiles() = default;
  NewFiles(const NewFiles&) = delete;
  NewFiles& operator=(const NewFiles&) = delete;
  ~NewFiles();

  /// Throws if the name is taken, or the file cannot be written.
  void add(const Path& path, std::string_view bytes);
  void keep() { made_.clear(); }

 private:
  void add_folder(const Path& folder);

  std::vector<Path> made_;
};

void write_file(const Path& path, std::string_view bytes, Durability durability = Durability::Replaceable);

/// Writes `bytes`, which `original` holds or held, to `copy`. The copy gets the original's owner and permissions.
void write_backup(const Path& original, const Path& copy, std::string_view bytes);
/// Replaces a file and keeps what it held as `PATH.bak`. Writing the same bytes again changes neither file.
void write_file_keeping_previous(const Path& path, std::string_view bytes);

/// Throws now if writing `path` is bound to fail, rather than after a long run.
void check_writable(const Path& path);

}  // namespace curio
