#pragma once

#include "tests/support/random.hpp"
#include "tests/support/rig.hpp"

namespace curio {

/// A ROM of sound instructions that loop, branch, use devices and write over their own code.
struct RandomProgram {
  std::string rom;
  std::vector<u32> starts;  ///< The addresses of its instructions.
};

RandomProgram random_program(std::string_view machine, Random& random);

/// Runs a program on the interpreter and on the translator, stopping at random steps, and throws if they ever differ.
/// After a fault or a halt both go on from one of the program's instructions. Returns the share of steps that ran
/// natively.
double compare_engines(std::string_view machine, const RandomProgram& program, Random& random, int rounds);

}  // namespace curio
