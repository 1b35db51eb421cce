// The sources that are open in an editor, and the search for the programs that they belong to.
#pragma once

#include <set>

#include "engine/host/files.hpp"
#include "engine/toolchain/analysis/analysis.hpp"
#include "engine/toolchain/c_options.hpp"
#include "engine/toolchain/project/project.hpp"

namespace curio::analysis {

inline bool is_c(const Path& file) { return is_c_source(file) || file.extension() == ".h"; }
inline bool is_project_file(const Path& file) { return file.filename() == project_file_name; }

/// A program is assembled again when any file that it has asked for has changed. All paths are absolute.
class Workspace {
 public:
  using Program = std::shared_ptr<const Analysis>;
  /// The texts of files, by the files' identities.
  using Texts = std::map<Path, std::string>;

  /// The built-in libraries are written out below `data_folder`, for editors to open.
  Workspace(const Targets& targets, const Path& data_folder);

  /// Programs are looked for in these folders, and in the folders above each file.
  std::set<Path> folders;
  /// Makes the next search list the folders again. Call it when files may have been added or removed.
  void rescan() { mains_.reset(); }

  /// Uses a text in place of the file's. `machine` is for a file whose name gives no machine and that is in no program.
  void open(const Path& file, std::string text, const MachineType* machine);
  void change(const Path& file, std::string text);
  void close(const Path& file);

  /// Returns the nearest program that includes a file, and the programs of other open files that include it too.
  std::vector<Program> programs_with(const Path& file);
  /// Returns every program that can be found to include a file. The first call has to assemble them all.
  std::vector<Program> all_programs_with(const Path& file);
  /// Assembles a file that is in no program by itself, for the machine of the nearest program. Returns
  /// null if no program is near.
  Program guess_for(const Path& file);
  /// Returns what a program would be if some of its files had other texts.
  Program assemble_with(const Analysis& program, const Texts& texts);

  /// Returns the mistake in the nearest curio.toml above a file, if it has one. The file may be that curio.toml.
  std::optional<ProjectError> mistake_near(const Path& file) const;

  bool is_built_in(const Path& file) const { return !built_in_name_of(file).empty(); }
  /// Writes a built-in file to the path that `Analysis::path_of` gives, since editors open only real
  /// files. Throws if it cannot.
  static void write_out(const Analysis& program, u32 file);

 private:
  class OverlayHost;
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
  /// Returns the program of a main source, from the cache if nothing has changed. Returns null if
  /// the source cannot be read.
  Program analyse(const Path& main, const MachineType& type);
  Entry assemble_afresh(const Path& main, const MachineType& type, const Texts& texts) const;
  /// Returns the sources whose names or projects give a machine, the nearest to `file` first.
  std::vector<Path> mains_near(const Path& file);
  void gather_mains(const Path& folder, size_t most_entries, std::set<Path>& mains) const;
  const MachineType* machine_of(const Path& file) const;
  std::vector<Program> search(const Path& file, bool is_thorough);
  /// Returns the name of the built-in file that is written out at a path, or an empty string for any other path.
  std::string built_in_name_of(const Path& file) const;

  const Targets& targets_;
  Path library_folder_;
  std::map<Path, Document> documents_;  ///< By their identities.
  std::map<std::pair<Path, const MachineType*>, Entry> entries_;
  std::optional<std::set<Path>> mains_;
  i64 versions_ = 0;
};

}  // namespace curio::analysis
