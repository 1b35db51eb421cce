#include "engine/thread/pacer.hpp"

namespace curio {

using Seconds = std::chrono::duration<double>;

void Pacer::restart(Clock::time_point now, Moment moment) {
  next_frame_ = measured_from_ = now;
  measured_moment_ = moment;
}

void Pacer::frame_ended(Clock::time_point now, double speed) {
  // A short delay is made up for, so that the mean rate is exact. After a long one, racing would only spoil the game.
  constexpr auto longest_lag = std::chrono::milliseconds(100);
  if (speed == 0) {
    next_frame_ = now;
    return;
  }
  const Seconds period(1 / (speed * static_cast<double>(curio::frames_per_second)));
  next_frame_ = std::max(next_frame_, now - longest_lag) + std::chrono::duration_cast<Clock::duration>(period);
}

bool Pacer::measure(Clock::time_point now, Moment moment) {
  const double seconds = Seconds(now - measured_from_).count();
  if (seconds < 1) return false;
  steps_per_second = static_cast<double>(moment.step - measured_moment_.step) / seconds;
  frames_per_second = static_cast<double>(moment.frame - measured_moment_.frame) / seconds;
  measured_from_ = now;
  measured_moment_ = moment;
  return true;
}

}  // namespace curio
