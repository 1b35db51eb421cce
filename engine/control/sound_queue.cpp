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

void SoundQueue::audition(std::unique_ptr<Audition> next) {
  const std::scoped_lock lock(mutex_);
  std::swap(audition_, next);
}

std::optional<u32> SoundQueue::auditioned() const {
  const std::scoped_lock lock(mutex_);
  return audition_ ? std::optional(audition_->address()) : std::nullopt;
}

Chord SoundQueue::take() {
  const std::scoped_lock lock(mutex_);
  Chord queued = take_queued();
  std::optional<Chord> auditioned = audition_ ? audition_->next_frame() : std::nullopt;
  if (auditioned) return std::move(*auditioned);
  audition_.reset();
  return queued;
}

Chord SoundQueue::take_queued() {
  constexpr int longest_hold = 6;  // Enough for a quarter of the usual speed.
  if (count_ == 0) {
    if (frames_held_ == longest_hold) return {};
    ++frames_held_;
    for (OscillatorFrame& part : held_.oscillators) part.first_gain = part.last_gain;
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
