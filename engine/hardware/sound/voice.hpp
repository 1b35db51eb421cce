// A voice plays one note at a time, with its envelope and slide, and keeps its place in a tune.
#pragma once

#include "engine/hardware/sound/sample.hpp"
#include "engine/hardware/sound/tune.hpp"

namespace curio {

/// What a voice plays for one frame. At most one of the two sounds.
struct VoiceFrame {
  OscillatorFrame oscillator;
  SampleFrame sample;
};

class Voice {
 public:
  /// Four voices at this gain, and TONE, together stay within a sample's range.
  static constexpr u32 loudest_gain = 6000;

  void add_to(State& state, const std::string& name);

  /// Follows the events at `start`, which belong to the tune at `tune`.
  void follow(u32 tune, u32 start, u32 tempo, i32 transposition);
  /// Plays one note for some frames, or with 0 until further notice. Note 0 ends the note.
  void play(const Instrument& instrument, u8 note, u16 frames);
  void stop() { *this = {}; }

  /// Goes on by a frame, and returns its sound. Events that make no sense end the tune.
  VoiceFrame next_frame(const Region& memory, bool loops);

  /// Whether the voice sounds, or has more to play.
  bool is_busy() const { return stage_ != Stage::Silent || tempo_ != 0; }
  /// The address of the tune that the voice follows, or 0.
  u32 tune() const { return is_busy() ? tune_ : 0; }
  const Instrument& instrument() const { return instrument_; }
  /// The wave, the pitch and the gains at this point of the envelope.
  OscillatorFrame part() const;

 private:
  enum class Stage : u8 { Silent, Held, Released };

  void take_event(const Region& memory, bool loops);
  void start_note(i32 note);
  void start_sample(const Region& memory);
  void release();
  void end();
  u32 level_at(u32 age) const;

  Instrument instrument_;
  Stage stage_ = Stage::Silent;
  u16 pitch_ = 0;
  u16 age_ = 0;            ///< The frames since the stage began.
  u16 release_level_ = 0;  ///< The level at which the release began.
  SampleFrame sample_;     ///< The note's place in its sample. Its gains are not used.

  u32 tune_ = 0;
  u32 start_ = 0;
  u32 next_ = 0;
  i16 transposition_ = 0;
  /// Each frame takes `tempo_` from `wait_`, and the next event is due when nothing is left. The remainder is kept, so
  /// voices never drift apart.
  u16 tempo_ = 0;
  i32 wait_ = 0;
};

}  // namespace curio
