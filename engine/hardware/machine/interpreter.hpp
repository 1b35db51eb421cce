// Gives a machine its two run loops, one with a probe and one without.
#pragma once

#include "engine/hardware/machine/machine.hpp"

namespace curio {

/// `Core` supplies `template <class P> Step step(P& probe)`, which executes one instruction and tells the probe what it
/// touches. `step` is compiled once with a Probe and once with a NoProbe, so a closed debugger costs nothing.
template <class Core, class Base = Machine>
class Interpreter : public Base {
 public:
  Step run(u64 until) final {
    NoProbe nothing;
    return loop(until, nothing);
  }
  Step run(u64 until, Probe& probe) final { return loop(until, probe); }

 protected:
  using Base::Base;

 private:
  template <class P>
  [[gnu::flatten]] Step loop(u64 until, P& probe) {
    Core& core = static_cast<Core&>(*this);
    for (u64 steps = this->time.steps; steps < until;) {
      const Location here = core.Core::location();
      if (probe.stops_before(here, steps)) return Step::Break;
      const Step outcome = core.step(probe);
      if (!completed(outcome)) [[unlikely]]
        return outcome;
      this->time.steps = ++steps;
      if (probe.follows(here))
        probe.report({steps, address_of(here), address_of(core.Core::location()), core.call_depth()});
      if (probe.stops_after(here) || outcome != Step::Next) [[unlikely]]
        return outcome;
    }
    return Step::Next;
  }
};

}  // namespace curio
