// The four voices that only play samples.
#pragma once

#include "engine/hardware/sound/sample.hpp"

namespace curio {

class SampleVoices {
 public:
  void add_to(State& state);

  /// Plays a sample once, on an idle voice or else in place of the oldest sample that was started this way.
  void play(u32 sample, u32 volume, i32 pitch);
  /// Plays a sample on a voice that `play` then leaves alone. A loop that is already playing there goes on.
  void play_on(size_t voice, u32 sample, u32 volume, i32 pitch, bool loops);
  /// The volume is a percentage.
  void set_volume(size_t voice, u32 volume);
  void set_pitch(size_t voice, i32 pitch) { voices_[voice].frame.pitch = static_cast<i16>(pitch); }
  void stop(size_t voice) { voices_[voice] = {}; }

  /// Goes on by a frame, and returns its sound.
  SampleFrame next_frame(size_t voice, const Region& memory);
  /// Returns what a voice plays in the next frame.
  const SampleFrame& operator[](size_t voice) const { return voices_[voice].frame; }
  bool is_busy() const;

 private:
  struct SampleVoice {
    SampleFrame frame;
    bool is_reserved = false;  ///< Whether the program chose this voice for its sample.
    u32 later_starts = 0;      ///< How often `play` has been called since the sample began.
  };

  std::array<SampleVoice, voice_count> voices_{};
};

}  // namespace curio
