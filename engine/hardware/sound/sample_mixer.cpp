#include "engine/hardware/sound/sample_mixer.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace curio {
namespace {

/// The most that all gains may add up to. The oscillators alone never reach it, and neither do the sample voices.
constexpr u32 loudest_total = 32'500;
constexpr u32 quick_fade_samples = sample_rate / 1000;

using Mix = std::array<i32, samples_in_frame>;

/// Scales the gains at one end of a frame so that their sum is within `loudest_total`, and returns that sum.
u16 limit_gains(Chord& chord, u16 OscillatorFrame::*of_oscillator, SampleMixer::Parts& parts,
                u16 SampleFrame::*of_sample) {
  const auto for_each_gain = [&](const auto& visit) {
    for (OscillatorFrame& part : chord.oscillators) visit(part.*of_oscillator);
    for (SampleFrame& part : parts) visit(part.*of_sample);
  };
  u32 total = 0;
  for_each_gain([&](u16 gain) { total += gain; });
  if (total > loudest_total) for_each_gain([&](u16& gain) { gain = static_cast<u16>(gain * loudest_total / total); });
  return static_cast<u16>(std::min(total, loudest_total));
}

/// Returns the value `done` steps along a line of `steps` steps, which stays at `to` after that.
i32 ramp(i32 from, i32 to, u32 done, u32 steps) {
  return done >= steps ? to : from + (to - from) * static_cast<i32>(done) / static_cast<i32>(steps);
}

/// Adds a part to the mix. Its gain starts at `gain_before`, and has become its own after `fade` samples.
void add_part(Mix& mix, const Region& memory, const SampleFrame& part, u16 gain_before, u32 fade) {
  constexpr int fraction_bits = SampleFrame::fraction_bits;
  constexpr u64 one_point = u64{1} << fraction_bits;
  const std::optional<Sample> sample = Sample::at(memory, part.sample);
  if (!sample) return;
  const size_t unit = memory.unit_size();
  const u8* const points = memory.bytes() + (size_t{part.sample} + Sample::header_size) * unit;
  const auto level_at = [&](u64 position) {
    const auto index = static_cast<size_t>(position >> fraction_bits);
    if (sample->bits == 8) return static_cast<i16>(points[index * unit] << 8);
    return static_cast<i16>(points[2 * index * unit] | points[(2 * index + 1) * unit] << 8);
  };
  const u64 step = std::max<u64>(part.step_in(*sample), 1);
  std::optional<u64> position = part.wrapped(*sample, part.position);
  if (!position) return;
  const u64 left = part.loops ? unlimited : (sample->length * one_point - *position) / step;
  const u32 count = part.is_silent() ? fade : samples_in_frame;
  for (u32 at = 0; at < count && position; ++at) {
    const i64 here = level_at(*position);
    const i64 next = level_at(part.wrapped(*sample, *position + one_point).value_or(*position));
    const auto level = static_cast<i32>(here + ((next - here) * static_cast<u32>(*position) >> fraction_bits));
    i32 gain = ramp(gain_before, ramp(part.first_gain, part.last_gain, at, samples_in_frame), at, fade);
    if (left - at < quick_fade_samples) gain = ramp(0, gain, static_cast<u32>(left - at), quick_fade_samples);
    mix[at] += level * gain / 32'768;
    position = part.wrapped(*sample, *position + step);
  }
}

}  // namespace

void SampleMixer::add_to(State& state) {
  for (size_t index = 0; SampleFrame & last : last_) last.add_to(state, fmt::format("card.mixer{}.", index++));
  state.add("card.mixer.total", Role::Internal, last_total_);
}

void SampleMixer::mix(const Region& memory, Parts parts, Chord& chord) {
  limit_gains(chord, &OscillatorFrame::first_gain, parts, &SampleFrame::first_gain);
  const u16 total = limit_gains(chord, &OscillatorFrame::last_gain, parts, &SampleFrame::last_gain);
  u32 total_with_starts = std::exchange(last_total_, total);
  if (!is_busy() && std::ranges::all_of(parts, &SampleFrame::is_silent)) return;

  const auto goes_on = [&](size_t index) {
    return parts[index].sample == last_[index].sample && parts[index].position == last_[index].position;
  };
  for (size_t index = 0; index < parts.size(); ++index) {
    if (!goes_on(index)) total_with_starts += std::max(parts[index].first_gain, parts[index].last_gain);
  }
  // If the other voices must make room, a new sample may rise only as fast as they fall.
  const u32 fade_in = total_with_starts > loudest_total ? fade_samples : quick_fade_samples;

  Mix mix{};
  for (size_t index = 0; index < parts.size(); ++index) {
    SampleFrame& last = last_[index];
    const u16 gain_before = last.last_gain;
    if (goes_on(index)) {
      add_part(mix, memory, parts[index], gain_before, fade_samples);
    } else {
      last.first_gain = last.last_gain = 0;
      add_part(mix, memory, last, gain_before, fade_samples);
      add_part(mix, memory, parts[index], 0, fade_in);
    }
    last = parts[index];
    last.advance(memory);
    if (last.last_gain == 0) last = {};
  }
  chord.samples.resize(samples_in_frame);
  std::ranges::transform(mix, chord.samples.begin(), clamped_level);
}

bool SampleMixer::is_busy() const {
  return std::ranges::any_of(last_, [](const SampleFrame& last) { return last.last_gain != 0; });
}

}  // namespace curio
