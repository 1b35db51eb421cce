// A long comparison of the two engines. It measures nothing, but takes too long for a test.
#include "tests/bench/measure.hpp"
#include "tests/support/random_programs.hpp"

namespace curio::bench {

void agreement(u64 first_seed, u64 count) {
  double native_share = 0;
  for (u64 seed = first_seed; seed - first_seed < count; ++seed) {
    Random random(seed);
    const MachineType& type = *random.pick(all_machines());
    try {
      native_share += compare_engines(type.id, any_random_program(type, random), random, 8);
    } catch (const std::exception& error) {
      throw Error("seed {}: {}", seed, error.what());
    }
  }
  fmt::print("The engines agree on {} random programs. On average, {:.0f}% of a program's steps were native.\n",
             with_commas(count), 100 * native_share / static_cast<double>(count));
}

}  // namespace curio::bench
