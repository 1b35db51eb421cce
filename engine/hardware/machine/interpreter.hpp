// Gives a machine its run loops: one without a probe, one with, and a quicker one for the translator's own probe.
#pragma once

#include "engine/hardware/machine/machine.hpp"
#include "engine/hardware/machine/machine_type.hpp"

namespace curio {

/// Stands in for a Probe that `only_watches_code`, and skips all that such a probe has no use for.
class CodeWatch {
 public:
  explicit CodeWatch(Probe& probe) : probe_(probe) {}

  bool stops_before(Location location, u64 step) const {
    return probe_.has_mark(address_of(location), mask_of(Access::Execute)) && step != probe_.passed_step;
  }
  static constexpr bool follows(Location /*location*/) { return false; }
  static constexpr void report(const Transfer& /*transfer*/) {}
  bool stops_after(Location /*location*/) const { return !probe_.hits.empty(); }
  void note(Access access, u32 address, u32 count = 1) {
    if (access == Access::Write) probe_.note(access, address, count);
  }
  Probe* for_device() { return &probe_; }

 private:
  Probe& probe_;
};

/// `Core` supplies `template <class P> Step step(P& probe)`, which executes one instruction and tells the probe what it
/// touches. `step` is compiled once for each kind of probe, so a closed debugger costs nothing.
template <class Core, class Base = Machine>
class Interpreter : public Base {
 public:
  Step run(u64 until) final {
    NoProbe nothing;
    return loop(until, nothing);
  }
  Step run(u64 until, Probe& probe) final {
    if (!has_tools || !probe.only_watches_code) return loop(until, probe);  // A page has no room for a third loop.
    CodeWatch watch(probe);
    return loop(until, watch);
  }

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
