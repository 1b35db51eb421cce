// A Controller on a clock that skips its waits, and the requests and launches that the benchmarks open.
#pragma once

#include "tests/bench/measure.hpp"

namespace curio::bench {

class FastForwardController : public Controller {
 public:
  FastForwardController() : Controller(test_catalog(), [this] { return now(); }) {}

  void work_at_once() {
    const Clock::time_point present = now();
    skipped_ += std::max(present, next_work().value_or(present)) - present;
    work();
  }
  /// Works, and takes views as the window does, until the machine stops.
  void work_until_stopped() {
    for (take_view(); !is_stopped(state()); take_view()) work_at_once();
  }

 private:
  Clock::time_point now() const { return Clock::now() + skipped_; }

  Clock::duration skipped_{};
};

inline ProgramRequest request_for(const Path& rom, Engine engine = Engine::Auto) {
  return {rom.string(), "", {.engine = engine, .clock = 60'000'000}};
}

/// Returns the launch of the source of a bundled program in assembly.
inline LaunchOptions launch_of(const std::string& name) {
  return {{project_path(fmt::format("roms/{}.{}.asm", name, name.substr(0, name.find('/')))).string()}};
}

}  // namespace curio::bench
