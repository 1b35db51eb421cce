// The list of every machine that Curio has.
#pragma once

#include "engine/hardware/machine/machine_type.hpp"

namespace curio {

MachineTypes all_machines();

}  // namespace curio
