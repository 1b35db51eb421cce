// A temporary folder for a test's files, and the paths of the project's own files.
#pragma once

#include <filesystem>
#include <string>

#include "engine/host/new_file.hpp"
#include "engine/host/scratch_folder.hpp"

namespace curio {

inline Path project_path(const Path& relative) { return CURIO_SOURCE_FOLDER / relative; }
inline std::string contents_of(const Path& path) { return read_file(path, 1024 * mebibyte); }

/// The folder's name has spaces and an accent, so that every test also tries such a path.
///
/// This is no ScratchFolder, which would defer signals: a child that a test has forked would then swallow a signal that
/// comes before its program starts, and Ctrl-C would not stop a test.
class Scratch {
  TemporaryFolder owner_{std::filesystem::temp_directory_path(), "curio test é "};

 public:
  std::string operator/(const Path& name) const { return (folder / name).string(); }
  std::string write(const Path& name, std::string_view bytes) const {
    make_folder((folder / name).parent_path(), Privacy::Usual);
    write_file(folder / name, bytes);
    return *this / name;
  }
  std::string read(const Path& name) const { return contents_of(folder / name); }
  bool has(const Path& name) const { return std::filesystem::exists(folder / name); }

  Path folder = owner_.path();
};

}  // namespace curio
