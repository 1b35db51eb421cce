// Writes the assembler's listing, which shows what each line of a program has become.
#pragma once

#include "engine/toolchain/assembly/assembler.hpp"

namespace curio {

/// Returns each line of source beside its address and output, and then the names with their values.
std::string listing_of(const MachineType& type, const Assembly& assembly);

}  // namespace curio
