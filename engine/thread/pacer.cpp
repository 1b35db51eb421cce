#include "engine/thread/pacer.hpp"

#include <algorithm>

namespace curio {

using Seconds = std::chrono::duration<double>;

void Pacer::restart(Moment moment) {
  next_frame_ = measured_from_ = now_ = clock_();
  measured_moment_ = moment;
}

void Pacer::frame_ended(double speed) {
  // A short delay is made up for, so that the mean rate is exact. After a long one, racing would only spoil the game.
  constexpr auto longest_lag = std::chrono::milliseconds(100);
  if (speed == 0) {
    next_frame_ = now_;
    return;
  }
  const Seconds period(1 / (speed * static_cast<double>(curio::frames_per_second)));
  next_frame_ = std::max(next_frame_, now_ - longest_lag) + std::chrono::duration_cast<Clock::duration>(period);
}

void Pacer::measure(Moment moment) {
  const double seconds = Seconds(now_ - measured_from_).count();
  if (seconds < 1) return;
  step_rate_ = static_cast<double>(moment.step - measured_moment_.step) / seconds;
  frame_rate_ = static_cast<double>(moment.frame - measured_moment_.frame) / seconds;
  measured_from_ = now_;
  measured_moment_ = moment;
}

}  // namespace curio
