// Random programs for every machine.
#pragma once

#include "tests/support/engine_comparison.hpp"
#include "tests/support/rig.hpp"

namespace curio {

/// A ROM of sound instructions that loop, branch, use devices and write over their own code.
RandomProgram random_program(std::string_view machine, Random& random);
/// Random RISC-V, lowered as C is. The machine must run C.
RandomProgram random_lowered_program(std::string_view machine, Random& random);
/// A program of either kind, as far as the machine runs C.
inline RandomProgram any_random_program(const MachineType& type, Random& random) {
  return (type.c_target != nullptr && random.one_in(2) ? random_lowered_program : random_program)(type.id, random);
}

}  // namespace curio
