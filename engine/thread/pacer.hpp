#pragma once

#include "engine/history/history.hpp"

namespace curio {

/// Says when the next frame is due, and measures the speed that is reached.
class Pacer {
 public:
  void restart(Clock::time_point now, Moment moment);
  Clock::time_point next_frame() const { return next_frame_; }
  /// `speed` is a multiple of real time, or 0 for no waiting.
  void frame_ended(Clock::time_point now, double speed);
  /// Returns true when there are new figures.
  bool measure(Clock::time_point now, Moment moment);

  double steps_per_second = 0;
  double frames_per_second = 0;

 private:
  Clock::time_point next_frame_;
  Clock::time_point measured_from_;
  Moment measured_moment_;
};

}  // namespace curio
