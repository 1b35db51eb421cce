// A project: a folder of sources with an optional curio.toml. Finds its sources, its main source and its machine.
#pragma once

#include "engine/toolchain/project/project_file.hpp"
#include "engine/toolchain/project/source_search.hpp"

namespace curio {

/// Whether a path that the user gave stands for a project, since it is a folder or a curio.toml.
bool names_project(const Path& path);
/// Returns the folder of a path that `names_project`.
Path project_folder_of(const Path& path);

/// Returns the places where the curio.toml of a source's project may be, the nearest first.
std::vector<Path> project_files_above(const Path& source);

/// Whether a source in C seems to define `main`. The text is not preprocessed.
bool defines_main(std::string_view source);

class Project {
 public:
  /// Reads the folder's curio.toml, if it has one, and searches for the sources. Throws if either fails.
  Project(const Targets& targets, const Path& project_folder);
  /// Returns the project that has a source among its own. Its curio.toml is the nearest in the folders above the
  /// source.
  static std::optional<Project> around(const Targets& targets, const Path& source);

  /// Returns all the sources of a program in C, or the main source of one in assembly. The main source comes first.
  /// Throws if the folder does not hold one program, or if the keys do not suit the program.
  std::vector<Path> sources() const;
  /// Returns the machine of the keys, or else of the main source's name, or else null.
  const MachineType* machine_for(const Path& main_source) const;

  Path folder;
  std::optional<ProjectFile> file;
  ProjectKeys keys;
  SourceSearch search;

 private:
  /// Returns what all the patterns have found, with each source once.
  std::vector<Path> found_sources() const;
  Path main_of_assembly(std::vector<Path> candidates) const;
  void check_listed_paths() const;
  void check_keys_against(const Path& main_source) const;
  /// Throws an error about the sources, at their key if there is one.
  [[noreturn]] void refuse_sources(const std::string& message) const;

  const Targets* targets_;
};

}  // namespace curio
