#pragma once

#include "engine/hardware/machine/machine_type.hpp"

namespace curio {

/// Every machine that Curio has.
MachineTypes all_machines();

}  // namespace curio
