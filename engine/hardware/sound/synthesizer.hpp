// Turns chords, which say what each oscillator plays for a frame, into samples.
#pragma once

#include <array>

#include "engine/hardware/machine/state.hpp"
#include "engine/hardware/machine/time.hpp"

namespace curio {

constexpr u32 sample_rate = 48'000;
constexpr u32 samples_in_frame = sample_rate / frames_per_second;
using Samples = std::array<i16, samples_in_frame>;

enum class Wave : u8 { Pulse, Triangle, Saw, Noise };
constexpr std::array<std::string_view, 4> wave_names{"pulse", "triangle", "saw", "noise"};

/// Pitches count from MIDI's note 0 in sixtieths of a semitone, so that a slide of some semitones a second is a whole
/// number for each frame.
constexpr i32 semitone = frames_per_second;
constexpr i32 highest_note = 127;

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
/// A frame of sound: the four voices, and then TONE.
using Chord = std::array<OscillatorFrame, voice_count + 1>;

/// Any change of wave or volume fades over 4 ms, and a change of pitch keeps the phase, so no run of chords clicks. A
/// synthesizer is plain data, and a frame can pass without being rendered.
class Synthesizer {
 public:
  void add_to(State& state);

  /// Returns the next frame's samples.
  Samples play(const Chord& chord);
  /// Goes on as `play` would for so many frames.
  void skip(const Chord& chord, u64 frames = 1);

 private:
  struct Oscillator {
    u64 phase = 0;         ///< In cycles, with 32 bits after the point.
    OscillatorFrame last;  ///< What the oscillator played as the frame before ended.
  };

  std::array<Oscillator, std::tuple_size_v<Chord>> oscillators_{};
};

}  // namespace curio
