// The comparison of the interpreter with the translator on a random program.
#pragma once

#include "tests/support/random.hpp"
#include "tests/support/sessions.hpp"

namespace curio {

struct RandomProgram {
  std::string rom;
  std::vector<u32> starts;  ///< The addresses of its instructions.
  std::vector<u32> data;    ///< Addresses just after which it reads and writes.
  size_t memory;            ///< Enough memory for the program, where a machine lets that be chosen.
};

/// Runs a program on the interpreter and on the translator, and throws if they ever differ: in their states, in the
/// pages that they flag as changed, or in what random breakpoints, watchpoints and counts notice. They stop at random
/// steps, and after a fault or a halt both go on from one of the program's instructions. Returns the share of steps
/// that ran natively.
double compare_engines(std::string_view machine, const RandomProgram& program, Random& random, int rounds);

}  // namespace curio
