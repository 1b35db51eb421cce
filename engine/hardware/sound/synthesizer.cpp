#include "engine/hardware/sound/synthesizer.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

namespace curio {
namespace {

constexpr double cycle = 4'294'967'296.0;
constexpr u32 octave = 12 * semitone;

/// How far the phase moves in a sample. It comes from a table of integers, since hosts round exp2 differently.
u64 increment_of(u16 pitch) {
  constexpr int spare_bits = 16;
  static constexpr auto lowest_octave = [] {
    constexpr double lowest_hertz = 8.175798915643707;
    constexpr double ratio = 1.0009631679660835;  // The 720th root of 2.
    std::array<u64, octave> increments{};
    double increment = lowest_hertz / sample_rate * cycle * (1 << spare_bits);
    for (u64& entry : increments) entry = static_cast<u64>(std::exchange(increment, increment * ratio));
    return increments;
  }();
  return lowest_octave[pitch % octave] << pitch / octave >> spare_bits;
}

/// Rounds off a rising edge at phase 0 over the two samples around it, which keeps high notes from aliasing.
double edge(double phase, double step) {
  double near = 0;
  if (phase < step) {
    near = phase / step - 1;
  } else if (phase > 1 - step) {
    near = (phase - 1) / step + 1;
  }
  return near * std::abs(near);
}

/// Returns the wave's level at a phase. Levels run from -1 to 1, with a mean of 0.
double sample_of(const OscillatorFrame& part, u64 whole_phase, double step) {
  const double phase = static_cast<u32>(whole_phase) / cycle;
  if (part.wave == Wave::Triangle) return 1 - 4 * std::abs(phase - 0.5);
  if (part.wave == Wave::Saw) return 2 * phase - 1 - edge(phase, step);
  // Noise takes a new level sixteen times in a cycle.
  if (part.wave == Wave::Noise) return 2 * (scramble(static_cast<u32>(whole_phase >> 28)) / cycle) - 1;
  const double duty = part.duty / 100.0;
  const double square =
      (phase < duty ? 1 : -1) + edge(phase, step) - edge(phase < duty ? phase - duty + 1 : phase - duty, step);
  return (square + 1 - 2 * duty) / (2 * std::max(duty, 1 - duty));
}

}  // namespace

u64 transposed(u64 speed, i32 pitch) {
  constexpr u32 base = 8 * octave;   // Here the increments have 28 bits.
  constexpr u32 octaves_below = 11;  // Counting from so far down makes every pitch positive.
  const u32 height =
      octaves_below * octave + static_cast<u32>(std::clamp(pitch, -highest_note * semitone, highest_note * semitone));
  const u64 within_octave = speed * increment_of(static_cast<u16>(base + height % octave)) / increment_of(base);
  return within_octave << height / octave >> octaves_below;
}

void Synthesizer::add_to(State& state) {
  for (size_t index = 0; auto& [phase, last] : oscillators_) {
    const std::string name = fmt::format("card.oscillator{}.", index++);
    state.add(name + "phase", Role::Internal, phase);
    state.add(name + "wave", Role::Internal, last.wave, wave_names.size() - 1);
    state.add(name + "duty", Role::Internal, last.duty, 99);
    state.add(name + "pitch", Role::Internal, last.pitch, u64{highest_note} * semitone);
    state.add(name + "gain", Role::Internal, last.last_gain);
  }
  state.add("card.last_level", Role::Internal, last_level_);
}

Samples Synthesizer::play(const Chord& chord) {
  const auto has_ended = [](const Oscillator& oscillator) { return oscillator.last.last_gain == 0; };
  if (chord.is_silent() && last_level_ == chord.level_before && std::ranges::all_of(oscillators_, has_ended)) {
    skip(chord);
    return {};
  }
  std::array<double, samples_in_frame> mix{};
  for (size_t index = 0; index < oscillator_count; ++index) {
    const OscillatorFrame& part = chord[index];
    const OscillatorFrame& last = oscillators_[index].last;
    if (part.is_silent() && last.last_gain == 0) continue;
    const u64 increment = increment_of(part.is_silent() ? last.pitch : part.pitch);
    const double step = static_cast<double>(increment) / cycle;
    for (u32 at = 0; at < samples_in_frame; ++at) {
      const u64 phase = oscillators_[index].phase + at * increment;
      const double gain = part.first_gain + (part.last_gain - part.first_gain) * (at / double{samples_in_frame});
      const double faded_in = std::min(1.0, at / double{fade_samples});
      mix[at] += faded_in * gain * sample_of(part, phase, step);
      if (at < fade_samples) mix[at] += (1 - faded_in) * last.last_gain * sample_of(last, phase, step);
    }
  }
  const i32 jump = last_level_ - chord.level_before;
  skip(chord);
  Samples samples{};
  for (u32 at = 0; at < samples_in_frame; ++at) {
    auto level = static_cast<i32>(mix[at]);
    if (!chord.samples.empty()) level += chord.samples[at];
    if (at < fade_samples) level += jump * static_cast<i32>(fade_samples - at) / i32{fade_samples};
    samples[at] = clamped_level(level);
  }
  return samples;
}

void Synthesizer::skip(const Chord& chord, u64 frames) {
  for (size_t index = 0; index < oscillator_count; ++index) {
    const OscillatorFrame& part = chord[index];
    Oscillator& oscillator = oscillators_[index];
    if (!part.is_silent()) oscillator.phase += increment_of(part.pitch) * samples_in_frame * frames;
    oscillator.last = part;
  }
  last_level_ = chord.samples.empty() ? i16{0} : chord.samples.back();
}

}  // namespace curio
