#pragma once

#include <functional>
#include <string_view>
#include <vector>

#include "engine/hardware/sound/synthesizer.hpp"

namespace curio {

/// The sound of a run, frame by frame. A frame that runs again replaces what it had, so this follows a rewind.
class Soundtrack {
 public:
  /// About twelve hours: a WAV file holds 4 GiB.
  static constexpr u64 most_frames = 0xFFFFFF00 / sizeof(Samples);

  /// `synthesizer` is the machine's at the start of that frame.
  Soundtrack(u64 first_frame, const Synthesizer& synthesizer) : first_frame_(first_frame), synthesizer_(synthesizer) {}

  void note(u64 frame, u64 count, const Chord& chord);
  /// Throws if the frames before `end_frame` are too many to write.
  void check_length(u64 end_frame) const;
  /// Hands over a WAV file of those frames, in pieces.
  void write(u64 end_frame, const std::function<void(std::string_view)>& take) const;

 private:
  u64 first_frame_;
  Synthesizer synthesizer_;
  std::vector<Chord> chords_;
};

}  // namespace curio
