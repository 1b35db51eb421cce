// Writes the numbers in a machine's registers and memory for people to read.
#pragma once

#include <string>

#include "engine/hardware/machine/machine_type.hpp"

namespace curio {

/// Writes a number as is usual for the machine: in signed decimal, or in hex with enough digits for `bits` bits.
std::string number_text(const MachineType& type, u64 value, int bits);
/// Writes a value that is `bits` wide with its other readings, as in "7" or "255 (0xff, signed -1)".
std::string readings_of(i64 value, int bits);

}  // namespace curio
