// Reading files, and working with paths and folders. Writing files is in new_file.hpp.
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

/// How many links in a row are followed before they count as a loop.
constexpr int most_links = 40;

/// Returns the whole file. Throws if it cannot be read or is longer than `limit` bytes.
std::string read_file(const Path& path, size_t limit);

/// If a name is wrong only as a name from Windows may be, returns "; did you mean 'NAME'? ..." with the file that is in
/// the folder. Otherwise it returns an empty string.
std::string advice_on_missing(const Path& folder, const Path& name);

/// Whether the path leads to a file with exactly these bytes.
bool has_contents(const Path& path, std::string_view bytes);

/// Whether the name is taken, even by a link that leads nowhere.
bool is_present(const Path& path);
/// `is_file` and `is_folder` follow links.
bool is_file(const Path& path);
bool is_folder(const Path& path);
bool is_link(const Path& path);
/// Whether the path names a device, a pipe or one of this process's own streams. A rename cannot replace those.
bool is_stream(const Path& path);

/// Returns the folder that holds a file, which is "." for a bare name.
Path folder_of(const Path& path);
/// Returns a folder's own name, also if the path calls it "." or ends in a slash. The root's name is empty.
std::string name_of_folder(const Path& folder);
/// Returns where a chain of links ends, even if nothing is there yet.
Path link_target(Path path);
/// Makes a path absolute, and leaves its links as they are.
Path absolute_path(const Path& path);
/// Makes a path absolute and resolves its links, so that a file has only one such path. The file need not exist.
Path real_path(const Path& path);

/// A file's stamp changes when the file is written or replaced. It is all zeros while the file does not exist.
using FileStamp = std::array<i64, 5>;
FileStamp stamp_of(const Path& file);
/// Whether the file was written or replaced between a moment and now.
bool has_changed_since(const Path& file, std::chrono::system_clock::time_point moment);
/// Returns when a file's contents were last written, or the start of time if there is no such file.
std::filesystem::file_time_type written_at(const Path& file);

struct FolderEntry {
  bool is_file;
  std::string name;
  friend auto operator<=>(const FolderEntry&, const FolderEntry&) = default;
};
/// Lists a folder in no particular order. Throws an Error with only the cause if the folder cannot be read.
std::vector<FolderEntry> entries_of(const Path& folder);
/// Lists the files whose paths start with `prefix`, as what follows the prefix. A prefix that ends in a slash stands
/// for all the files in that folder.
std::vector<std::string> endings_after(const Path& prefix);

/// Tells editors that a file is not for changing. Does nothing on a file system without permissions.
void make_read_only(const Path& file);
/// Changes the working folder of the whole process, or throws.
void enter_folder(const Path& folder);

/// Renames a file within its file system, or throws.
void move_file(const Path& from, const Path& to);

/// Whether both paths lead to one regular file, existing or not.
bool same_file(const Path& first, const Path& second);

/// Whether only its owner may enter a new folder. Folders for settings and data are private.
enum class Privacy : u8 { Usual, Private };
/// Creates the folder and its parents if they are missing.
void make_folder(const Path& folder, Privacy privacy);

/// Returns STEM-NUMBER.EXTENSION. The extension includes its dot.
Path numbered_path(const Path& stem, int number, std::string_view extension);
/// Returns the first of STEM-1.EXTENSION, STEM-2.EXTENSION, ... that does not exist.
Path unused_path(const Path& stem, std::string_view extension);

}  // namespace curio
