#include "engine/hardware/sound/sample_voices.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace curio {

void SampleVoices::add_to(State& state) {
  for (size_t index = 0; SampleVoice & voice : voices_) {
    const std::string name = fmt::format("card.sample{}.", index++);
    voice.frame.add_to(state, name);
    state.add(name + "is_reserved", Role::Internal, voice.is_reserved);
    state.add(name + "later_starts", Role::Internal, voice.later_starts);
  }
}

// Of idle voices the last is taken, since programs choose theirs from 0 up.
void SampleVoices::play(u32 sample, u32 volume, i32 pitch) {
  const auto age = [&](size_t index) {
    return voices_[index].frame.sample == 0 ? unlimited : u64{voices_[index].later_starts};
  };
  std::optional<size_t> best;
  for (size_t index = 0; index < voice_count; ++index) {
    ++voices_[index].later_starts;
    if (!voices_[index].is_reserved && (!best || age(index) >= age(*best))) best = index;
  }
  if (!best) return;
  play_on(*best, sample, volume, pitch, /*loops=*/false);
  voices_[*best].is_reserved = false;
}

void SampleVoices::play_on(size_t voice, u32 sample, u32 volume, i32 pitch, bool loops) {
  const SampleFrame& playing = voices_[voice].frame;
  const bool goes_on = loops && playing.loops && playing.sample == sample;
  if (!goes_on) voices_[voice] = {.frame = {.sample = sample, .loops = loops}, .is_reserved = true};
  set_volume(voice, volume);
  set_pitch(voice, pitch);
}

void SampleVoices::set_volume(size_t voice, u32 volume) {
  SampleFrame& frame = voices_[voice].frame;
  if (frame.sample == 0) return;
  frame.first_gain = frame.last_gain = static_cast<u16>(volume * SampleFrame::loudest_gain / 100);
}

SampleFrame SampleVoices::next_frame(size_t voice, const Region& memory) {
  SampleFrame& frame = voices_[voice].frame;
  const SampleFrame sound = frame;
  frame.advance(memory);
  if (frame.sample == 0) stop(voice);
  return sound;
}

bool SampleVoices::is_busy() const {
  return std::ranges::any_of(voices_, [](const SampleVoice& voice) { return voice.frame.sample != 0; });
}

}  // namespace curio
