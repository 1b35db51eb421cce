// Turns chords, which say what each oscillator plays for a frame, into samples.
#pragma once

#include <algorithm>
#include <array>
#include <vector>

#include "engine/hardware/machine/state.hpp"
#include "engine/hardware/machine/time.hpp"

namespace curio {

constexpr u32 sample_rate = 48'000;
constexpr u32 samples_in_frame = sample_rate / frames_per_second;
using Samples = std::array<i16, samples_in_frame>;
/// The 4 ms over which one sound gives way to another.
constexpr u32 fade_samples = sample_rate * 4 / 1000;

constexpr i16 clamped_level(i32 level) { return static_cast<i16>(std::clamp(level, -32'767, 32'767)); }

enum class Wave : u8 { Pulse, Triangle, Saw, Noise };
constexpr std::array<std::string_view, 4> wave_names{"pulse", "triangle", "saw", "noise"};

/// Pitches count from MIDI's note 0 in sixtieths of a semitone, so that a slide of some semitones a second is a whole
/// number for each frame.
constexpr i32 semitone = frames_per_second;
constexpr i32 highest_note = 127;

/// Returns a speed below 2^33, raised by a pitch or lowered by a negative one, of at most `highest_note` semitones.
u64 transposed(u64 speed, i32 pitch);

/// What one oscillator plays for one frame.
struct OscillatorFrame {
  Wave wave = Wave::Pulse;
  u8 duty = 50;  ///< The percentage of a pulse that is high.
  u16 pitch = 0;
  /// The peak sample at the start of the frame, and at its end.
  u16 first_gain = 0;
  u16 last_gain = 0;

  bool is_silent() const { return first_gain == 0 && last_gain == 0; }
  bool operator==(const OscillatorFrame&) const = default;
};

constexpr size_t voice_count = 4;
constexpr size_t oscillator_count = voice_count + 1;

/// A frame of sound.
struct Chord {
  bool is_silent() const { return samples.empty() && std::ranges::all_of(oscillators, &OscillatorFrame::is_silent); }
  const OscillatorFrame& operator[](size_t index) const { return oscillators[index]; }
  bool operator==(const Chord&) const = default;

  std::array<OscillatorFrame, oscillator_count> oscillators{};  ///< The four voices, and then TONE.
  /// The mix of the recorded samples that sound in this frame. It is empty if none does.
  std::vector<i16> samples{};
  i16 level_before = 0;  ///< Where `samples` ended in the frame before, if this frame has any.
};

/// Any change of wave or volume fades over 4 ms, and a change of pitch keeps the phase. A jump in the recorded samples,
/// as after a dropped chord, is spread over 4 ms too. So no run of chords clicks. A synthesizer is plain data, and a
/// frame can pass without being rendered.
class Synthesizer {
 public:
  void add_to(State& state);

  /// Returns the next frame's samples.
  Samples play(const Chord& chord);
  /// Goes on as `play` would for so many frames.
  void skip(const Chord& chord, u64 frames = 1);
  /// The last of the last chord's `samples`, or 0.
  i16 last_level() const { return last_level_; }

 private:
  struct Oscillator {
    u64 phase = 0;         ///< In cycles, with 32 bits after the point.
    OscillatorFrame last;  ///< What the oscillator played as the frame before ended.
  };

  std::array<Oscillator, oscillator_count> oscillators_{};
  i16 last_level_ = 0;
};

}  // namespace curio
