// The machines that a file can be for: found by a machine's id or by the file's name, each with its library.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "engine/hardware/machine/machine_type.hpp"
#include "engine/toolchain/assembly/sources.hpp"

namespace curio {

class Targets {
 public:
  /// `sources` are the built-in files of roms/, which hold the libraries.
  Targets(MachineTypes types, EmbeddedFolder sources) : machines(types), sources_(sources) {}

  /// Returns the machine with an id. Throws if there is no such machine.
  const MachineType& machine(std::string_view id) const;
  /// Lists the ids of all machines for a message, or only of those that are `wanted`.
  std::string machine_ids(const std::function<bool(const MachineType&)>& wanted = nullptr) const;
  /// Returns the machine for a new game, if the user names none.
  const MachineType& usual_machine() const;
  std::vector<const MachineType*> machines_for_rom(const Path& file) const;
  /// Returns the machine that a source's name gives, or null if it gives none. C without one is for the usual machine.
  const MachineType* machine_for_source(const Path& file) const;
  bool is_source(const Path& file) const;

  Library library_for(const MachineType& type, std::vector<std::string> definitions = {}) const {
    return {sources_, std::string(type.id) + "/lib", std::move(definitions)};
  }
  EmbeddedFolder sources() const { return sources_; }

  MachineTypes machines;

 private:
  EmbeddedFolder sources_;
};

}  // namespace curio
