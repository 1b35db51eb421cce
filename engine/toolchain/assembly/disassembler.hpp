// The disassembler, which turns a whole ROM back into source.
#pragma once

#include <string>

#include "engine/hardware/machine/machine_type.hpp"

namespace curio {

/// Returns source that assembles to the very bytes of the ROM. Throws if the machine cannot load the ROM.
std::string disassemble(const MachineType& type, std::string_view rom);

}  // namespace curio
