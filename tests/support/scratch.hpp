#pragma once

#include <cstdlib>
#include <filesystem>
#include <string>

#include "engine/host/new_file.hpp"

namespace curio {

inline Path project_path(const Path& relative) { return CURIO_SOURCE_FOLDER / relative; }
inline std::string contents_of(const Path& path) { return read_file(path, 1024 * mebibyte); }

/// A temporary folder that is removed with all that it holds.
class Scratch {
 public:
  Scratch() {
    std::string pattern = (std::filesystem::temp_directory_path() / "curio test é XXXXXX").string();
    if (::mkdtemp(pattern.data()) == nullptr) throw Error("cannot make a temporary folder: {}", system_cause());
    folder = pattern;
  }
  Scratch(const Scratch&) = delete;
  Scratch& operator=(const Scratch&) = delete;
  ~Scratch() {
    std::error_code ignored;
    std::filesystem::remove_all(folder, ignored);
  }

  std::string operator/(const Path& name) const { return (folder / name).string(); }
  std::string write(const Path& name, std::string_view bytes) const {
    make_folder((folder / name).parent_path(), Privacy::Usual);
    write_file(folder / name, bytes);
    return *this / name;
  }
  std::string read(const Path& name) const { return contents_of(folder / name); }
  bool has(const Path& name) const { return std::filesystem::exists(folder / name); }

  Path folder;
};

}  // namespace curio
