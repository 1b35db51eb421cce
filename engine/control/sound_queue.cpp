#include "engine/control/sound_queue.hpp"

#include <algorithm>

namespace curio {

void SoundQueue::push(const Chord& chord) {
  const std::scoped_lock lock(mutex_);
  if (count_ == capacity) {
    std::shift_left(waiting_.begin(), waiting_.end(), 1);
    --count_;
  }
  waiting_[count_++] = chord;
}

void SoundQueue::silence() {
  const std::scoped_lock lock(mutex_);
  count_ = 0;
  held_ = {};
}

Chord SoundQueue::take() {
  constexpr int longest_hold = 6;  // Enough for a quarter of the usual speed.
  const std::scoped_lock lock(mutex_);
  if (count_ == 0) {
    if (frames_held_ == longest_hold) return {};
    ++frames_held_;
    for (OscillatorFrame& part : held_) part.first_gain = part.last_gain;
    return held_;
  }
  held_ = waiting_[0];
  frames_held_ = 0;
  std::shift_left(waiting_.begin(), waiting_.end(), 1);
  --count_;
  return held_;
}

void SoundQueue::fill(std::span<i16> samples) {
  for (i16& sample : samples) {
    if (played_ == frame_.size()) {
      frame_ = synthesizer_.play(take());
      played_ = 0;
    }
    sample = frame_[played_++];
  }
}

}  // namespace curio
