#pragma once

#include <deque>

#include "engine/runtime/session/session.hpp"

namespace curio {

/// How the user came to the present stop. That decides which line the source shows, and what a step over takes.
class StepState {
 public:
  enum class Arrival : u8 {
    Other,  ///< A breakpoint, a pause, a fault or a search, after which the program's own line matters most.
    ByLine,
    ByInstruction,
  };

  Arrival arrival() const { return arrival_; }
  /// How many macros the user has stepped into.
  size_t macro_depth() const { return macro_depth_; }

  /// Shows the present instruction that deep in its macros.
  void enter_macros(size_t depth) {
    macro_depth_ = depth;
    arrival_ = Arrival::ByLine;
  }

  /// Call before a move. A stride is a step over, which `undo_stride` can take back.
  void set_off(const Session& session, Arrival arrival, bool is_stride = false);
  void stopped(const Session& session);
  /// If a stride has led to the present: the moment that it began at. The next stop is then taken to be there.
  std::optional<Moment> undo_stride(const Session& session);

 private:
  struct MoveStart {
    Moment moment;
    u32 address;
    size_t macro_depth;
    Arrival arrival;
    bool is_stride;
  };

  Arrival arrival_ = Arrival::Other;
  size_t macro_depth_ = 0;
  std::optional<MoveStart> under_way_;
  std::deque<std::pair<MoveStart, u64>> steps_over_;  ///< Each with the step that it ended at.
};

}  // namespace curio
