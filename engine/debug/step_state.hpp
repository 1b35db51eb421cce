// How the user came to the present stop, which decides the line that the source shows and what a step back undoes.
#pragma once

#include <deque>

#include "engine/runtime/session/session.hpp"

namespace curio {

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

  /// Makes the source show the present instruction `depth` macros deep.
  void enter_macros(size_t depth) {
    macro_depth_ = depth;
    arrival_ = Arrival::ByLine;
  }

  /// Call this before a move. A move that is a step over can be taken back by `undo_step_over`.
  void begin_move(const Session& session, Arrival arrival, bool is_step_over = false);
  /// Call this at every stop, whether or not a move has led to it.
  void stopped(const Session& session);
  /// If a step over has led to the present, returns the moment at which it began. The caller must go there, and the
  /// next stop restores the state of that moment.
  std::optional<Moment> undo_step_over(const Session& session);

 private:
  struct MoveStart {
    Moment moment;
    u32 address;
    size_t macro_depth;
    Arrival arrival;
    bool is_step_over;
  };

  Arrival arrival_ = Arrival::Other;
  size_t macro_depth_ = 0;
  std::optional<MoveStart> under_way_;
  std::deque<std::pair<MoveStart, u64>> steps_over_;  ///< The start of each, and the step at which it ended.
};

}  // namespace curio
