#pragma once

#include <set>

#include "engine/toolchain/assembly/assembler.hpp"

namespace curio::c {

/// The files of one compilation, and the messages about them. The compiler runs in the main source's folder, so that a
/// ROM is the same from wherever it is built. A `name` is a path as the compiler has it.
class SourceSet {
 public:
  SourceSet(Assembly& assembly, const Path& main_source) : assembly_(assembly), folder_(main_source.parent_path()) {}

  /// Where the compiler runs.
  Path folder() const { return folder_.empty() ? "." : folder_; }
  /// For a path that the user gave.
  std::string name_for(const Path& path) const;
  /// Returns the path by which Curio opens a file that the compiler names. A leading "./" is left out.
  Path path_of(const Path& name) const;

  /// Makes it one of the program's own, with its text in the map. Throws if it cannot be read.
  u32 add(const Path& name);
  /// Notes a file that was read or looked for, and is no source.
  void add_input(const Path& name);
  /// The index in the map of a file that has been added.
  std::optional<u32> find(const Path& name) const;
  const SourceFile& operator[](u32 index) const { return assembly_.map.files[index]; }
  /// Whether a file that has been added is stored as UTF-16. Its text in the map is UTF-8 all the same.
  bool is_utf16(u32 index) const { return is_utf16_[index]; }
  /// Line 0 unless the file has been added, and has such a line.
  SourceLine line_in(const std::string& name, int line);
  /// Records the name of a copy that the compiler is given in place of a source.
  void add_copy(const std::string& name) { copies_.insert(name); }
  /// Whether a compilation unit is one of the program's own, by the name that the compiler was given for it. The
  /// runtime is compiled by its path in the scratch folder, so a user's start.c is not taken for the runtime's.
  bool is_own_unit(const std::string& name) const;

  /// Adds a message to `errors` or `warnings`, or else to whichever had the last. It marks the word at the column. With
  /// column 0, it marks `word`, or else the line's first.
  void report(std::string_view kind, SourceLine line, size_t column, std::string_view message,
              std::string_view word = {});
  /// The same for one that has no place in the program's own files.
  void report(std::string_view kind, std::string_view place, std::string_view message);
  bool has_errors() const { return !assembly_.errors.empty(); }

 private:
  void append(std::string_view kind, const std::string& text);

  Assembly& assembly_;
  Path folder_;
  std::map<Path, u32> indices_;  ///< By `real_path`.
  std::set<std::string> copies_;
  std::map<std::string, std::optional<u32>, std::less<>> found_;
  std::vector<i64> line_counts_;
  std::vector<bool> is_utf16_;
  std::string* last_list_ = nullptr;
  std::set<std::string> said_;
  std::map<std::string, size_t, std::less<>> counts_;
};

}  // namespace curio::c
