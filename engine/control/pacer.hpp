// Keeps the emulation thread's time: says when the next frame is due, and measures the speed that is reached.
#pragma once

#include <functional>
#include <optional>

#include "engine/base/clock.hpp"
#include "engine/hardware/machine/machine.hpp"

namespace curio {

/// How fast the program ran in the last second of the host's time.
struct Rates {
  double steps = 0;  ///< Steps a second.
  /// Pictures a second. A program finishes a picture by waiting; if it does not keep to frames, each frame counts.
  double pictures = 0;
  /// The work of a picture, divided by a frame's budget. Above 1, there cannot be sixty pictures a second.
  double load = 0;
  bool operator==(const Rates&) const = default;
};

class Pacer {
 public:
  explicit Pacer(std::function<Clock::time_point()> clock) : clock_(std::move(clock)) {}

  Clock::time_point read_clock() const { return clock_(); }
  void begin_turn() { now_ = clock_(); }
  /// Returns when the present turn of work began.
  Clock::time_point now() const { return now_; }

  /// Returns the speed as a multiple of real time, or 0 for no waiting.
  double speed() const { return speed_; }
  void set_speed(double factor) { speed_ = factor; }

  /// Forgets any lag.
  void restart();
  Clock::time_point next_frame() const { return next_frame_; }
  bool frame_is_due() const { return now_ >= next_frame_; }
  /// Puts the next frame off by one frame's time at the given speed.
  void frame_ended(double speed);

  /// Call as each frame ends, with how it ended and how much of its budget it used.
  void measure(u64 step, Step outcome, double load);
  /// Call when another program takes over.
  void forget_rates();
  const Rates& rates() const { return rates_; }

 private:
  /// The counts of the second that is being measured.
  struct Second {
    Clock::time_point start;
    u64 first_step = 0;
    double pictures = 0;
    double load = 0;
  };

  std::function<Clock::time_point()> clock_;
  Clock::time_point now_;
  double speed_ = 1;
  Clock::time_point next_frame_;
  bool shows_pictures_ = false;  ///< Whether the program has ever waited for the next frame.
  std::optional<Second> second_;
  Rates rates_;
};

}  // namespace curio
