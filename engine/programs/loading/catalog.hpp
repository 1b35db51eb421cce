// The machines, the bundled programs, and the places where the user's data for a program is kept.
#pragma once

#include <string>
#include <vector>

#include "engine/host/locks.hpp"
#include "engine/programs/formats/carried_sources.hpp"
#include "engine/runtime/session/program.hpp"
#include "engine/toolchain/compiler/object_cache.hpp"
#include "engine/toolchain/targets.hpp"

namespace curio {

class Catalog : public Targets {
 public:
  /// `sources` are the files of roms/, `bundle` is what the build has made of them, and `folder` is the data folder.
  Catalog(MachineTypes types, EmbeddedFolder sources, EmbeddedFolder bundle, Path folder);

  Path saved_image_of(const BundledProgram& program) const;
  /// Returns where a kind of the user's data for a program is kept, such as its "states". The path goes by the
  /// program's id, if it has one.
  Path data_path_for(std::string_view kind, const Program& program) const;
  /// This path goes by the file's place rather than its contents, so the data outlasts edits and saved images. All
  /// links to a file share one path, and a folder has that of its main source.
  Path data_path_without_id(std::string_view kind, const Program& program) const;
  /// Returns what `data_path_without_id` would without following links, which is where version 1.1 kept the data.
  Path data_path_by_name(std::string_view kind, const Program& program) const;
  /// Returns a bundled program's source and the files that belong to it.
  CarriedFiles files_of(const BundledProgram& program) const;
  /// Returns the built-in `source` and all files in the folder `parts`, named relative to the folder of `source`.
  CarriedFiles files_of(const Path& source, const std::string& parts) const;

  std::vector<BundledProgram> programs;  ///< The bundled programs. Those in C come first.
  Path data_folder;
  /// The locks on the files that this instance may write.
  std::shared_ptr<Locks> locks = std::make_shared<Locks>();
  /// What the C compiler has made so far, so that a save compiles only what has changed.
  std::shared_ptr<c::ObjectCache> objects = std::make_shared<c::ObjectCache>();

 private:
  /// Adds the bundled program in C that a built-in curio.toml describes.
  void add_project(const MachineType& type, const EmbeddedFile& file, EmbeddedFolder bundle);
};

/// Returns MACHINE/NAME for a bundled program, and otherwise the absolute path of its file, or of a folder's main
/// source.
std::string whole_name(const Program& program);

}  // namespace curio
