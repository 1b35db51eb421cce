// Reads WAV and Ogg Vorbis files. The libraries that decode them are in decoders/, outside the core.
#pragma once

#include <string_view>
#include <vector>

#include "engine/base/numbers.hpp"

namespace curio {

/// The sound of a file, with its channels mixed into one.
struct SoundFile {
  /// The most that a file may hold, in all its channels together: about six minutes of a CD.
  static constexpr size_t most_points = 32'000'000;

  /// The bytes that all its channels took once they were decoded.
  size_t decoded_bytes() const { return points.size() * channels * sizeof(i16); }

  u32 rate = 0;               ///< Sample points a second, at least 1.
  u32 channels = 1;           ///< How many the file had.
  std::vector<i16> points{};  ///< The level at each sample point.
  u32 loop_start = 0;
  u32 loop_end = 0;  ///< The point after the loop's last, or 0 if the file has no loop.
};

/// Returns at least one point, and the same ones on every host. Throws an Error that says what is wrong with the file.
SoundFile read_sound_file(std::string_view bytes);

}  // namespace curio
