#include "engine/thread/pacer.hpp"

#include <algorithm>

namespace curio {

using Seconds = std::chrono::duration<double>;

void Pacer::restart(Moment moment) {
  next_frame_ = measured_from_ = now_ = clock_();
  measured_moment_ = moment;
  pictures_ = 0;
  load_of_pictures_ = load_of_unfinished_ = 0;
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

void Pacer::measure(Moment moment, bool waited, double load) {
  has_waited_ = has_waited_ || waited;
  load_of_unfinished_ += load;
  if (waited || !has_waited_) {
    ++pictures_;
    load_of_pictures_ += std::exchange(load_of_unfinished_, 0);
  }
  const double seconds = Seconds(now_ - measured_from_).count();
  if (seconds < 1) return;
  const auto pictures = static_cast<double>(std::exchange(pictures_, 0));
  rates_ = {static_cast<double>(moment.step - measured_moment_.step) / seconds, pictures / seconds,
            pictures == 0 ? load_of_unfinished_ : std::exchange(load_of_pictures_, 0) / pictures};
  measured_from_ = now_;
  measured_moment_ = moment;
}

void Pacer::forget_rates() {
  has_waited_ = false;
  rates_ = {};
}

}  // namespace curio
