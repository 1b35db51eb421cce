// Follows the calls that macros make out of jumps, for a move that steps over or out of them.
#pragma once

#include "engine/debug/call_tracker.hpp"
#include "engine/debug/shortcut.hpp"

namespace curio {

/// It starts empty, and so knows only the calls that are made after the start of the move.
class MacroCallStack {
 public:
  explicit MacroCallStack(const CallTracker& calls) : calls_(calls) {}

  bool is_in_call() const { return !open_.empty(); }

  /// Takes note of a step. Returns true if it has left a call that was open before the first step.
  bool leaves_with(Location executed, Location next);

  /// Returns the shortcut under which a probe reports every call and every return.
  Shortcut shortcut() const;
  /// Takes note of what that probe reports, up to a return that would leave fewer than `least_open` calls open, or
  /// would leave a call from before the first step. Returns that transfer, or null if there is none.
  const Transfer* follow(std::span<const Transfer> transfers, size_t least_open);

 private:
  using Site = CallTracker::Site;
  /// What a step from one address to another does.
  struct Edge {
    u32 from = 0;
    u32 to = 0;
    const Site* entered = nullptr;
    const Site* ended = nullptr;
  };

  Edge edge_of(Location executed, u32 next) const;
  /// Returns how many calls stay open after a return, or nothing if its call is not among them.
  std::optional<size_t> open_after(const Site* ended) const;

  const CallTracker& calls_;
  std::vector<const Site*> open_;
  std::vector<Edge> recent_edges_;  ///< A cache for `follow`, with one place for each hash of two addresses.
};

}  // namespace curio
