// Turns the sound of a file into a sample for the card.
#pragma once

#include <string>

#include "engine/hardware/sound/sample.hpp"
#include "engine/toolchain/content/sound_file.hpp"

namespace curio {

/// The most that a sample keeps of its file. A file that has less is stored as it is.
struct SampleQuality {
  static constexpr i32 lowest_rate = 1000;

  /// Throws unless the number is 8 or 16.
  void set_bits(i64 count);

  u32 rate = sample_rate;
  u32 bits = 16;
};

/// Returns the sample's header and points.
std::string sample_bytes(const SoundFile& sound, SampleQuality quality);

}  // namespace curio
