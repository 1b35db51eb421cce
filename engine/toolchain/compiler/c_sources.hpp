// The files of one C compilation, and the messages about them.
#pragma once

#include <set>

#include "engine/toolchain/assembly/assembler.hpp"

namespace curio::c {

/// The compiler runs in the project's folder or the main source's, so that a ROM is the same from wherever it is built.
/// A `name` is a path as the compiler has it.
class SourceSet {
 public:
  SourceSet(Assembly& assembly, const Path& main_source, const Path& project_folder = {});

  /// Returns the folder that the compiler runs in.
  Path folder() const { return folder_.empty() ? "." : folder_; }
  /// Returns the compiler's name for a path that the user gave.
  std::string name_for(const Path& path) const;
  /// Returns the path by which Curio opens a file that the compiler names. A leading "./" is left out.
  Path path_of(const Path& name) const;

  /// Adds a file to the program's own sources, with its text in the map, and returns its index.
  /// Throws if it cannot be read.
  u32 add(const Path& name);
  /// Like `add`, for a file that is compiled rather than included. These come before all others.
  void add_unit(const Path& name) { unit_count_ = add(name) + 1; }
  bool is_unit(u32 index) const { return index < unit_count_; }
  /// Records a file that was read or looked for, and is no source.
  void add_input(const Path& name);
  /// Returns the index in the map of a file that has been added.
  std::optional<u32> find(const Path& name) const;
  const SourceFile& operator[](u32 index) const { return assembly_.map.files[index]; }
  std::string_view text_of(SourceLine line) const { return assembly_.map.text_of(line); }
  u32 count() const { return static_cast<u32>(assembly_.map.files.size()); }
  /// Whether a file that has been added is stored as UTF-16. Its text in the map is UTF-8 all the same.
  bool is_utf16(u32 index) const { return is_utf16_[index]; }
  /// Returns a line of a file. The result has line 0 unless the file has been added and has such a line.
  SourceLine line_in(const std::string& name, int line);
  /// Records the name of a copy that the compiler is given in place of a source.
  void add_copy(const std::string& name) { copies_.insert(name); }
  /// Whether a compilation unit is one of the program's own, by the name that the compiler was given for it. The
  /// runtime is compiled by its path in the scratch folder, so a user's start.c is not taken for the runtime's.
  bool is_own_unit(const std::string& name) const;

  /// Adds an error or a warning, or a note to whichever came last. The message marks the word at the column. With
  /// column 0, it marks `word`, or else the line's first word. An unknown line stands for the program's first.
  void report(std::string_view kind, SourceLine line, size_t column, std::string_view message,
              std::string_view word = {});
  /// Adds a message that has no line in the program's own files. `place` is printed before it.
  void report(std::string_view kind, std::string_view place, std::string_view message);
  bool has_errors() const { return !assembly_.errors.empty(); }
  /// Returns the lines of the program's own files that have had an error.
  const std::set<SourceLine>& lines_with_errors() const { return lines_with_errors_; }
  /// Adds a note after all the errors, even if the last of them was dropped.
  void advise(SourceLine line, std::string_view message, std::string_view word = {});
  /// Adds a note before all the errors, and drops the warnings, when it names the likely cause of them all.
  void advise_first(SourceLine line, std::string_view message, std::string_view word);
  /// Drops all messages so far, when their one cause has been found.
  void drop_messages();

 private:
  void append(std::string_view kind, const std::string& text);

  Assembly& assembly_;
  Path folder_;
  std::map<Path, u32> indices_;   ///< By `real_path`.
  std::set<std::string> copies_;  ///< The names from `add_copy`.
  /// The results of `find` for `line_in`, by name.
  std::map<std::string, std::optional<u32>, std::less<>> index_cache_;
  u32 unit_count_ = 0;
  std::vector<i64> line_counts_;
  std::vector<bool> is_utf16_;
  std::string* last_list_ = nullptr;  ///< Where a note goes. It is null if the last message was dropped.
  std::set<std::string> reported_;
  std::set<SourceLine> lines_with_errors_;
  std::map<std::string, size_t, std::less<>> counts_;
};

}  // namespace curio::c
