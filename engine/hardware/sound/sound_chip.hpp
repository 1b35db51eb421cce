// The card's sound: it shares the voices out between music, effects and single notes, and mixes in samples.
#pragma once

#include <span>

#include "engine/hardware/sound/sample_mixer.hpp"
#include "engine/hardware/sound/sample_voices.hpp"
#include "engine/hardware/sound/voice.hpp"

namespace curio {

/// Each voice has a part of the music, and an effect that may cover it. The music goes on unheard beneath, and so comes
/// back in time.
class SoundChip {
 public:
  /// A tune whose bytes have been checked.
  struct Tune {
    u32 address = 0;
    u32 tempo = 0;
    std::array<u32, voice_count> starts{};  ///< Where each voice's events start, or 0 for an unused voice.
  };

  SoundChip() = default;
  SoundChip(const SoundChip&) = delete;
  SoundChip& operator=(const SoundChip&) = delete;
  void add_to(State& state);

  /// Music that is already playing goes on. An empty Tune stops it.
  void play_music(const Tune& tune);
  void pause_music(bool paused) { is_paused_ = paused; }
  void play_effect(const Tune& tune, i32 transposition);
  void play_note(size_t voice, u8 note, u16 frames) { effects_[voice].play(instruments[voice], note, frames); }
  void stop();

  /// Whether frames differ from each other, so that they cannot be skipped.
  bool is_busy() const;
  /// Goes on by some frames, which must be 1 while the chip is busy, and returns their sound. `tone` is TONE's note.
  Chord advance(const Region& memory, u32 tone, u64 frames);

  const Synthesizer& synthesizer() const { return synthesizer_; }
  bool is_borrowed(size_t voice) const { return effects_[voice].is_busy(); }
  bool is_paused() const { return is_paused_; }
  /// Returns the voice that is heard: the effect, or else the music.
  const Voice& voice(size_t index) const { return is_borrowed(index) ? effects_[index] : music_[index]; }

  /// The instrument that `play_note` uses on each voice.
  std::array<Instrument, voice_count> instruments{};
  SampleVoices sample_voices;

 private:
  size_t voice_to_borrow(std::span<const bool> taken) const;

  std::array<Voice, voice_count> music_{};
  std::array<Voice, voice_count> effects_{};
  bool is_paused_ = false;
  SampleMixer mixer_;
  Synthesizer synthesizer_;
};

}  // namespace curio
