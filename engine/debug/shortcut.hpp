// A shortcut: the few events that a goal must see for a while, so that native code may run all the other steps.
#pragma once

#include <algorithm>

#include "engine/hardware/machine/probe.hpp"

namespace curio {

/// Where a move is at present. As long as it stays in one phase, the same shortcut serves it.
struct Phase {
  enum class Kind : u8 {
    EveryStep,     ///< There is no shortcut.
    Line,          ///< The move goes on until it leaves some code, or makes a call.
    Call,          ///< It waits for a return.
    LineAndCalls,  ///< Like Line, but the calls are passed over as well.
    MacroCall,     ///< It waits for the end of a call that is made of jumps, which it must follow.
  };
  bool operator==(const Phase&) const = default;

  Kind kind = Kind::EveryStep;
  std::array<u32, 4> details{};  ///< All else that the goal's shortcut depends on.
};

class Shortcut {
 public:
  /// Adds addresses, from `first` up to `end`, that the run stops before. They must be added in rising order.
  void add_stops(u32 first, u32 end) {
    if (first >= end) return;
    if (stops_.empty() || stops_.back().first + stops_.back().count != first)
      stops_.push_back({first, 0, mask_of(Access::Execute)});
    stops_.back().count += end - first;
  }
  bool stops_at(u32 address) const {
    const auto after = std::ranges::upper_bound(stops_, address, {}, &Probe::Range::first);
    return after != stops_.begin() && address - std::prev(after)->first < std::prev(after)->count;
  }
  void mark(Probe& probe) const {
    for (const Probe::Range& range : stops_) probe.mark(range.first, range.count, range.accesses);
    for (const Probe::Range& range : other_marks) probe.mark(range.first, range.count, range.accesses);
    probe.watch_returns(returns);
  }

  ReturnWatch returns;
  std::vector<Probe::Range> other_marks;

 private:
  std::vector<Probe::Range> stops_;
};

}  // namespace curio
