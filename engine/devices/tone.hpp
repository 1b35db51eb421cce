#pragma once

#include <span>

#include "engine/base/numbers.hpp"

namespace curio {

/// The card's square wave as samples. A note fades in and out, and a change of pitch keeps the phase, so nothing
/// clicks.
class ToneGenerator {
 public:
  static constexpr int sample_rate = 48'000;

  /// `note` is a MIDI note or 0, and `volume` from 0 to 1.
  void fill(std::span<float> samples, u32 note, float volume);

 private:
  double phase_ = 0;
  double increment_ = 0;
  double gain_ = 0;
};

}  // namespace curio
