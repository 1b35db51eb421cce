#include "engine/control/pacer.hpp"

#include <algorithm>

namespace curio {

using Seconds = std::chrono::duration<double>;

void Pacer::restart() {
  next_frame_ = now_ = clock_();
  second_.reset();
}

void Pacer::frame_ended(double speed) {
  // A short delay is made up for, so that the mean rate is exact.
  // After a long delay, racing would only spoil the game.
  constexpr auto longest_lag = std::chrono::milliseconds(100);
  if (speed == 0) {
    next_frame_ = now_;
    return;
  }
  const Seconds period(1 / (speed * static_cast<double>(curio::frames_per_second)));
  next_frame_ = std::max(next_frame_, now_ - longest_lag) + std::chrono::duration_cast<Clock::duration>(period);
}

// A second runs from the end of one picture to the end of another, unless a picture takes longer than that.
void Pacer::measure(u64 step, Step outcome, double load) {
  shows_pictures_ = shows_pictures_ || shows_picture(outcome);
  const bool finished = waits(outcome) || !shows_pictures_;
  if (!second_) {
    second_ = {now_, step};
    return;
  }
  second_->load += load;
  second_->pictures += finished ? 1 : 0;
  const double seconds = Seconds(now_ - second_->start).count();
  if (seconds < (finished ? 1 : 2)) return;
  rates_ = {static_cast<double>(step - second_->first_step) / seconds, second_->pictures / seconds,
            second_->load / std::max(second_->pictures, 1.0)};
  second_ = {now_, step};
}

void Pacer::forget_rates() {
  shows_pictures_ = false;
  rates_ = {};
}

}  // namespace curio
