#pragma once

#include <set>

#include "engine/host/files.hpp"
#include "engine/toolchain/analysis/analysis.hpp"
#include "engine/toolchain/c_options.hpp"
#include "engine/toolchain/targets.hpp"

namespace curio::editing {

inline bool is_c(const Path& file) { return is_c_source(file) || file.extension() == ".h"; }

/// The sources that someone is editing, and the programs that they belong to. A program is assembled again when any
/// file that it has asked for has changed. All paths are from the root.
class Workspace {
 public:
  using Program = std::shared_ptr<const Analysis>;
  /// By the files' identities.
  using Texts = std::map<Path, std::string>;

  /// The built-in libraries are written out below `data_folder`, for editors to open.
  Workspace(const Targets& targets, const Path& data_folder);

  /// Programs are looked for in these, and in the folders above each file.
  std::set<Path> folders;
  /// Call when files may have come or gone.
  void look_again() { mains_.reset(); }

  /// The text counts in place of the file's. `machine` is for a file that tells none and is in no program.
  void open(const Path& file, std::string text, const MachineType* machine);
  void change(const Path& file, std::string text);
  void close(const Path& file);

  /// The nearest program that a file is part of, and those of open files that it is part of too.
  std::vector<Program> programs_with(const Path& file);
  /// Every one that can be found. The first time, that takes assembling them all.
  std::vector<Program> all_programs_with(const Path& file);
  /// For a file that is in none: the file alone, for the machine of the nearest program. Null if there is none.
  Program guess_for(const Path& file);
  /// What a program would be if some files had other texts.
  Program try_out(const Analysis& program, const Texts& texts);

  bool is_built_in(const Path& file) const { return !built_in_name_of(file).empty(); }
  /// Puts a built-in file where `Analysis::path_of` says that it is, since editors open only real files. Throws.
  static void write_out(const Analysis& program, u32 file);

 private:
  class Reader;
  struct Document {
    Path path;
    std::string text;
    i64 version = 0;
    const MachineType* machine = nullptr;
  };
  struct Entry {
    Program program;
    std::map<Path, FileStamp> stamps;  ///< By the files' identities.
  };

  FileStamp stamp_for(const Path& identity) const;
  /// Null if the file cannot be read.
  Program analyse(const Path& main, const MachineType& type);
  Entry assemble_afresh(const Path& main, const MachineType& type, const Texts& texts) const;
  /// The files whose names tell a machine, nearest first.
  std::vector<Path> mains_near(const Path& file);
  void gather_mains(const Path& folder, size_t most_entries, std::set<Path>& mains) const;
  const MachineType* machine_of(const Path& file) const;
  std::vector<Program> search(const Path& file, bool is_thorough);
  /// The name of a built-in file that has been written out there, or nothing.
  std::string built_in_name_of(const Path& file) const;

  const Targets& targets_;
  Path library_folder_;
  std::map<Path, Document> documents_;  ///< By their identities.
  std::map<std::pair<Path, const MachineType*>, Entry> entries_;
  std::optional<std::set<Path>> mains_;
  i64 versions_ = 0;
};

}  // namespace curio::editing
