#include "engine/devices/tone.hpp"

#include <algorithm>
#include <cmath>

namespace curio {
namespace {

/// Rounds off an edge at phase 0 over the two samples around it, which keeps high notes from aliasing.
double edge_correction(double phase, double increment) {
  if (phase < increment) return -std::pow(1 - phase / increment, 2);
  return phase > 1 - increment ? std::pow((phase - 1) / increment + 1, 2) : 0;
}

}  // namespace

void ToneGenerator::fill(std::span<float> samples, u32 note, float volume) {
  constexpr double loudest = 0.25;
  constexpr double fade_step = loudest / (0.004 * sample_rate);
  if (note != 0) increment_ = 440 * std::exp2((static_cast<double>(note) - 69) / 12) / sample_rate;
  const double wanted = note == 0 ? 0 : loudest * volume * volume;
  for (float& sample : samples) {
    gain_ += std::clamp(wanted - gain_, -fade_step, fade_step);
    const double wave = (phase_ < 0.5 ? 1 : -1) + edge_correction(phase_, increment_) -
                        edge_correction(std::fmod(phase_ + 0.5, 1), increment_);
    sample = static_cast<float>(gain_ * wave);
    phase_ = std::fmod(phase_ + increment_, 1);
  }
}

}  // namespace curio
