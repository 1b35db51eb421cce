#pragma once

#include <array>
#include <chrono>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "engine/base/error.hpp"
#include "engine/base/numbers.hpp"

namespace curio {

/// The whole file. Throws if it cannot be read or is longer than `limit` bytes.
std::string read_file(const Path& path, size_t limit);

/// Whether it is a file with exactly these bytes.
bool has_contents(const Path& path, std::string_view bytes);

/// Whether the name is taken, even by a link that leads nowhere.
bool is_present(const Path& path);
/// These two follow links.
bool is_file(const Path& path);
bool is_folder(const Path& path);
/// The descriptor that a name such as /dev/stdout stands for.
std::optional<int> own_stream(Path path);
/// Whether it is a device, a pipe or one of this process's own streams. A rename cannot replace those.
bool is_stream(const Path& path);

/// The folder that holds a file, which is "." for a bare name.
Path folder_of(const Path& path);
/// Where a chain of links ends, even if nothing is there yet.
Path link_target(Path path);
/// From the root, with its links left as they are.
Path absolute_path(const Path& path);
/// From the root and without links, so that a file has one such path. It need not exist.
Path real_path(const Path& path);

/// It differs once the file has been written or replaced, and is all zeros while there is none.
using FileStamp = std::array<i64, 5>;
FileStamp stamp_of(const Path& file);
/// Whether the file was written or replaced between a moment and now.
bool has_changed_since(const Path& file, std::chrono::system_clock::time_point moment);
/// When its contents were last written. It is the start of time if there is no such file.
std::filesystem::file_time_type written_at(const Path& file);

struct FolderEntry {
  bool is_file;
  std::string name;
  friend auto operator<=>(const FolderEntry&, const FolderEntry&) = default;
};
/// In no order. Throws the cause if the folder cannot be read.
std::vector<FolderEntry> entries_of(const Path& folder);

/// Tells editors that a file is not for changing. It is no failure if the file system cannot.
void make_read_only(const Path& file);
/// Where relative paths start from, for the whole process. Throws.
void enter_folder(const Path& folder);

/// Renames a file within its file system, or throws.
void move_file(const Path& from, const Path& to);

/// Whether both paths lead to one regular file, existing or not.
bool same_file(const Path& first, const Path& second);

/// The XDG specification has new folders for settings and data private to their owner.
enum class Privacy : u8 { Usual, Private };
/// Creates the folder and its parents if they are missing.
void make_folder(const Path& folder, Privacy privacy);
/// Makes the names in a folder survive a power cut, or returns false with the cause in `errno`.
bool sync_folder(const Path& folder);

/// The first of STEM-1.EXTENSION, STEM-2.EXTENSION, ... that does not exist.
Path unused_path(const Path& stem, std::string_view extension);

}  // namespace curio
