#include "engine/hardware/sound/sound_chip.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace curio {

void SoundChip::add_to(State& state) {
  for (size_t index = 0; index < voice_count; ++index) {
    music_[index].add_to(state, fmt::format("card.music{}.", index));
    effects_[index].add_to(state, fmt::format("card.effect{}.", index));
    instruments[index].add_to(state, fmt::format("card.instrument{}.", index));
  }
  state.add("card.music_paused", Role::Internal, is_paused_);
  sample_voices.add_to(state);
  mixer_.add_to(state);
  synthesizer_.add_to(state);
}

void SoundChip::play_music(const Tune& tune) {
  is_paused_ = false;
  if (tune.address != 0 && std::ranges::count(music_, tune.address, &Voice::tune) != 0) return;
  for (size_t index = 0; index < voice_count; ++index) {
    music_[index].stop();
    if (tune.starts[index] != 0) music_[index].follow(tune.address, tune.starts[index], tune.tempo, 0);
  }
}

void SoundChip::play_effect(const Tune& tune, i32 transposition) {
  for (Voice& effect : effects_) {
    if (effect.tune() == tune.address) effect.stop();
  }
  std::array<bool, voice_count> taken{};
  for (const u32 start : tune.starts) {
    if (start == 0) continue;
    const size_t index = voice_to_borrow(taken);
    taken[index] = true;
    effects_[index].follow(tune.address, start, tune.tempo, transposition);
  }
}

// An idle voice is best, and then one without an effect. Of equals the last is taken, so that the melody is lent last.
size_t SoundChip::voice_to_borrow(std::span<const bool> taken) const {
  const auto cost = [&](size_t index) {
    if (taken[index]) return 3;
    if (effects_[index].is_busy()) return 2;
    return music_[index].is_busy() ? 1 : 0;
  };
  size_t best = 0;
  for (size_t index = 1; index < voice_count; ++index) {
    if (cost(index) <= cost(best)) best = index;
  }
  return best;
}

void SoundChip::stop() {
  play_music({});
  for (Voice& effect : effects_) effect.stop();
  sample_voices = {};
}

bool SoundChip::is_busy() const {
  return sample_voices.is_busy() || mixer_.is_busy() || std::ranges::any_of(effects_, &Voice::is_busy) ||
         (!is_paused_ && std::ranges::any_of(music_, &Voice::is_busy));
}

Chord SoundChip::advance(const Region& memory, u32 tone, u64 frames) {
  constexpr u16 tone_gain = 8192;
  Chord chord;
  SampleMixer::Parts samples{};
  for (size_t index = 0; index < voice_count; ++index) {
    VoiceFrame heard;
    if (!is_paused_ && music_[index].is_busy()) heard = music_[index].next_frame(memory, /*loops=*/true);
    if (effects_[index].is_busy()) heard = effects_[index].next_frame(memory, /*loops=*/false);
    chord.oscillators[index] = heard.oscillator;
    samples[index] = heard.sample;
    if (sample_voices[index].sample != 0) samples[voice_count + index] = sample_voices.next_frame(index, memory);
  }
  if (tone != 0) chord.oscillators.back() = {Wave::Pulse, 50, static_cast<u16>(tone * semitone), tone_gain, tone_gain};
  mixer_.mix(memory, samples, chord);
  if (!chord.samples.empty()) chord.level_before = synthesizer_.last_level();
  synthesizer_.skip(chord, frames);
  return chord;
}

}  // namespace curio
