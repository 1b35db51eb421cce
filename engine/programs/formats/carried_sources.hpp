#pragma once

#include "engine/toolchain/assembly/assembler.hpp"

namespace curio {

/// A source or a picture that belongs to a program, named from a folder that holds them all.
struct CarriedFile {
  std::string name;
  std::string bytes;
  bool operator==(const CarriedFile&) const = default;
};

/// The main source comes first.
using CarriedFiles = std::vector<CarriedFile>;

/// Whether a name leads only down from its folder, through nothing hidden, and is printable.
bool is_safe_name(std::string_view name);
/// Throws unless each name is safe and stands apart from the others, and the first is a source for the machine.
void check_names(const CarriedFiles& files, const MachineType& type);

/// Safe names for the files that an assembly read, the main source first. They keep their places beside each other, and
/// tell no more of the host's folders than that takes. `folder` is the main source's, from the root.
std::map<Path, std::string> carried_names(std::span<const Path> inputs, const Path& folder, const MachineType& type);

/// The first error in assembling the files where there are no others, or nothing. C is never compiled for this.
std::string objection_to(const CarriedFiles& files, const MachineType& type, const Library& library);

}  // namespace curio
