#pragma once

#include <string>
#include <vector>

#include "engine/host/locks.hpp"
#include "engine/programs/formats/carried_sources.hpp"
#include "engine/runtime/session/program.hpp"
#include "engine/toolchain/targets.hpp"

namespace curio {

enum class Language : u8 { Assembly, C };

/// The machines, the bundled programs, and the places where the user's data for a program is kept.
class Catalog : public Targets {
 public:
  Catalog(MachineTypes types, EmbeddedFolder sources, EmbeddedFolder bundle, Path folder);

  Path saved_image_of(const BundledProgram& program) const;
  /// Where a kind of the user's data for a program is kept, such as its "states". It goes by the file's place rather
  /// than its contents, so that it outlasts edits and saved images. All links to a file lead to one place.
  Path place_for(std::string_view kind, const Program& program) const;
  /// The same without following links, which is where version 1.1 kept the data.
  Path place_by_name(std::string_view kind, const Program& program) const;
  /// A program's source and the files that belong to it.
  CarriedFiles files_of(const BundledProgram& program) const;
  /// Whether there is a small game to start from for the machine.
  bool has_new_game(const MachineType& type, Language language = Language::Assembly) const;
  /// Writes that game with `write_new_files`. Throws if there is none.
  Path write_new_game(const MachineType& type, const Path& folder, Language language = Language::Assembly) const;
  /// The name of the main source in a new game's folder.
  Path new_game_name(const MachineType& type, Language language) const;

  std::vector<BundledProgram> programs;  ///< Those in C come first.
  Path data_folder;
  /// On the files that this instance may write.
  std::shared_ptr<Locks> locks = std::make_shared<Locks>();

 private:
  /// The built-in `source` and all in `parts`, by their names relative to the folder of `source`.
  CarriedFiles files_of(const Path& source, const std::string& parts) const;
};

/// Writes the files into a folder, and returns the main source's new path. It never replaces a file, and
/// leaves nothing behind if it throws. It completes a folder that holds only some of them, as after a kill.
Path write_new_files(const CarriedFiles& files, const Path& folder);

/// The text of `; Name: text` at the top of a source, which goes on in lines that start with `;` and three spaces. In
/// C, they start with `//`.
std::string heading_in(std::string_view source, std::string_view name);

/// MACHINE/NAME, or the file's path from the root.
std::string whole_name(const Program& program);

}  // namespace curio
