// The source files that a cartridge carries, and the rules that keep their names safe to write to a folder.
#pragma once

#include "engine/toolchain/assembly/assembler.hpp"

namespace curio {

/// A source or a picture that belongs to a program, named from a folder that holds them all.
struct CarriedFile {
  std::string name;
  std::string bytes;
  bool operator==(const CarriedFile&) const = default;
};

/// The files of one program. The main source comes first.
using CarriedFiles = std::vector<CarriedFile>;

/// Whether a name leads only down from its folder, through nothing hidden, and is printable.
bool is_safe_name(std::string_view name);
/// Throws unless each name is safe and clashes with no other, and the first names a source for the machine.
void check_names(const CarriedFiles& files, const MachineType& type);

/// Returns safe names for the files that an assembly read, of which the main source is the first. The names keep the
/// files' places relative to each other, and hide the folders above them. `folder` is the program's folder as the user
/// gave it, and `real_folder` is its absolute path.
std::map<Path, std::string> carried_names(std::span<const Path> inputs, const Path& folder, const Path& real_folder,
                                          const MachineType& type);

/// Assembles the files with no access to any others, and returns the first error, or an empty string if there is none.
/// A program in C is not compiled, and so gives no error.
std::string first_assembly_error(const CarriedFiles& files, const MachineType& type, const Library& library);

}  // namespace curio
