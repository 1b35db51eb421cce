// Records the sound of a run, frame by frame, and writes it as a WAV file.
#pragma once

#include <functional>
#include <string_view>
#include <vector>

#include "engine/hardware/sound/synthesizer.hpp"

namespace curio {

/// A frame that runs again replaces what it had, so the soundtrack follows a rewind.
class Soundtrack {
 public:
  /// About twelve hours: a WAV file holds 4 GiB.
  static constexpr u64 most_frames = 0xFFFFFF00 / sizeof(Samples);

  /// `synthesizer` is the machine's at the start of `first_frame`.
  Soundtrack(u64 first_frame, const Synthesizer& synthesizer) : first_frame_(first_frame), synthesizer_(synthesizer) {}

  /// Records a chord for `count` frames from `frame` on.
  void note(u64 frame, u64 count, const Chord& chord);
  /// Throws if the frames before `end_frame` are too many to write.
  void check_length(u64 end_frame) const;
  /// Hands `take` a WAV file of the frames before `end_frame`, in pieces.
  void write(u64 end_frame, const std::function<void(std::string_view)>& take) const;

 private:
  u64 first_frame_;
  Synthesizer synthesizer_;
  std::vector<Chord> chords_;
};

}  // namespace curio
