#pragma once

#include <string>

#include "engine/hardware/machine/machine_type.hpp"

namespace curio {

/// Source that assembles to the very bytes of the ROM. Throws if the machine cannot load it.
std::string disassemble(const MachineType& type, std::string_view rom);

}  // namespace curio
