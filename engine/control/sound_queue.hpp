// Carries sound from the emulation thread straight to the speaker's, so that a busy window cannot delay it.
#pragma once

#include <memory>
#include <mutex>
#include <span>

#include "engine/control/audition.hpp"

namespace curio {

/// The threads go by different clocks. When chords come too fast the oldest is dropped, and when one is late the last
/// is held for a while. Neither clicks, since the synthesizer is at the speaker's end.
class SoundQueue {
 public:
  /// No chord waits for longer than this many frames.
  static constexpr size_t capacity = 3;

  /// Queues a frame's chord. The emulation thread calls this.
  void push(const Chord& chord);
  /// Drops the chords that are waiting, and fades out.
  void silence();

  /// Plays an audition in place of the chords, until it ends or another call replaces it. Null only ends it.
  void audition(std::unique_ptr<Audition> next);
  /// Returns the address of the sound that is being auditioned.
  std::optional<u32> auditioned() const;

  /// Makes samples of the queued chords. The speaker's thread calls this.
  void fill(std::span<i16> samples);

 private:
  Chord take();
  Chord take_queued();

  mutable std::mutex mutex_;
  std::array<Chord, capacity> waiting_{};
  size_t count_ = 0;
  Chord held_{};
  int frames_held_ = 0;
  std::unique_ptr<Audition> audition_;

  // Only the speaker's thread touches these.
  Synthesizer synthesizer_;
  Samples frame_{};
  size_t played_ = samples_in_frame;
};

}  // namespace curio
