#include "engine/hardware/machine/machine.hpp"

#include <fmt/core.h>

namespace curio {

Machine::Machine(Environment& environment) : input(state), environment_(environment) {
  constexpr u64 longest_run = unlimited / 2;
  state.add("time.steps", Role::Internal, time.steps, longest_run);
  state.add("time.frames", Role::Internal, time.frames, longest_run);
  state.add("time.clock", Role::Internal, time.clock, fastest_clock);
  state.add("time.clock_is_fixed", Role::Internal, time.clock_is_fixed);
  state.add("time.frame_start", Role::Internal, time.frame_start, longest_run);
  state.add("time.questions", Role::Internal, time.questions, longest_run);
  state.add("time.last_picture", Role::Internal, time.last_picture, longest_run);
  state.add("time.busiest_frame", Role::Internal, time.busiest_frame, longest_run);
  state.add("time.frame_open", Role::Internal, time.frame_open);
  state.add("halted", Role::Internal, halted);
  state.add("blocked", Role::Internal, blocked);
}

Step Machine::fault(std::string_view cause) {
  fault_cause_ = cause;
  return Step::Fault;
}

Step Machine::fault_outside_memory(i64 address) {
  return fault(fmt::format("address {0} ({0:#x}) is outside memory", address));
}

}  // namespace curio
