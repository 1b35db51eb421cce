// What the benchmarks share: timing an action, running a process, and the list of the parts.
#pragma once

#include <fmt/core.h>

#include <algorithm>

#include "engine/control/controller.hpp"
#include "tests/support/process.hpp"
#include "tests/support/rig.hpp"
#include "tests/support/scratch.hpp"

namespace curio::bench {

/// Returns the seconds that an action takes in the best of some tries.
double seconds_for(const auto& action, int tries = 1) {
  double best = std::numeric_limits<double>::infinity();
  while (tries-- > 0) {
    const Clock::time_point start = Clock::now();
    action();
    best = std::min(best, std::chrono::duration<double>(Clock::now() - start).count());
  }
  return best;
}

/// Returns the best times of two actions, which take turns so that a busy host slows both alike.
std::pair<double, double> best_by_turns(const auto& first, const auto& second) {
  std::pair best(seconds_for(first), seconds_for(second));
  for (int turn = 1; turn < 5; ++turn)
    best = {std::min(best.first, seconds_for(first)), std::min(best.second, seconds_for(second))};
  return best;
}

/// Runs a program to its end in a folder, and throws if it fails.
inline Outcome run_in(const Path& folder, const Words& command, std::string_view input = {}) {
  Outcome outcome = Process(command, input, [&] { confine_to(folder); }).wait();
  if (outcome.status != 0) throw Error("{} failed: {}", join(command, " "), outcome.err);
  return outcome;
}

inline std::vector<Path> benchmark_roms() {
  std::vector<Path> roms;
  for (const auto& entry : std::filesystem::directory_iterator(project_path("tests/bench/roms"))) roms.push_back(entry);
  std::ranges::sort(roms);
  return roms;
}

// The parts of `./dev bench`. Each prints a table.
void engines();
void compiled_code();
void programs();
void retro(const Path& emulator, const Path& checkout);
void drawing();
void assembler();
void compiler();
void history();
void editing();
void debugger();
void stepping();
void libretro();
void value_history();
void memory();
void agreement(u64 first_seed, u64 count);

}  // namespace curio::bench
