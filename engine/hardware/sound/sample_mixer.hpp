// Mixes the samples that the voices play into a frame's chord, in integers.
#pragma once

#include "engine/hardware/sound/sample.hpp"

namespace curio {

/// A sample that is stopped, replaced or changed in volume fades over 4 ms. One that starts or runs out fades over
/// 1 ms, which keeps a drum's attack. Voices that together could overflow the output are all made quieter.
class SampleMixer {
 public:
  /// A frame of samples: those of the four voices that play tunes, and then those of the four sample voices.
  using Parts = std::array<SampleFrame, 2 * voice_count>;

  void add_to(State& state);

  /// Fills in the chord's samples. It may also lower the gains of the chord's oscillators.
  void mix(const Region& memory, Parts parts, Chord& chord);
  /// Whether a sample is still sounding, and so would fade in the next frame.
  bool is_busy() const;

 private:
  Parts last_{};        ///< How each part of the frame before would go on.
  u16 last_total_ = 0;  ///< The sum of all gains as that frame ended.
};

}  // namespace curio
