#pragma once

#include <functional>

#include "engine/history/history.hpp"

namespace curio {

/// Keeps the emulation thread's time: says when the next frame is due, and measures the speed that is reached.
class Pacer {
 public:
  explicit Pacer(std::function<Clock::time_point()> clock) : clock_(std::move(clock)) {}

  Clock::time_point read_clock() const { return clock_(); }
  void begin_turn() { now_ = clock_(); }
  /// When the present turn of work began.
  Clock::time_point now() const { return now_; }

  /// A multiple of real time, or 0 for no waiting.
  double speed() const { return speed_; }
  void set_speed(double factor) { speed_ = factor; }

  /// Forgets any lag. The run is at `moment`.
  void restart(Moment moment);
  Clock::time_point next_frame() const { return next_frame_; }
  bool frame_is_due() const { return now_ >= next_frame_; }
  /// Puts the next frame off by one frame's time at the given speed.
  void frame_ended(double speed);

  /// Renews the two rates once a second.
  void measure(Moment moment);
  double steps_per_second() const { return step_rate_; }
  double frames_per_second() const { return frame_rate_; }

 private:
  std::function<Clock::time_point()> clock_;
  Clock::time_point now_;
  double speed_ = 1;
  Clock::time_point next_frame_;
  Clock::time_point measured_from_;
  Moment measured_moment_;
  double step_rate_ = 0;
  double frame_rate_ = 0;
};

}  // namespace curio
