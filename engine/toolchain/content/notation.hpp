// Parses the text notation for tunes into the card's events. docs/music.md describes the notation.
#pragma once

#include <string>
#include <string_view>

#include "engine/hardware/sound/tune.hpp"
#include "engine/toolchain/syntax/token.hpp"

namespace curio {

/// Reads the notes of one tune, one voice after another.
class Notation {
 public:
  /// An event's four bytes for the address of a sample. They are zeros until the caller of `read` fills them in.
  struct SampleUse {
    size_t offset;
    std::string_view name;
  };

  void next_voice();
  /// Returns the events for some more notes of the present voice. The text must lie in a source, since a
  /// SourceError points into it.
  std::string read(std::string_view text);
  /// Returns the samples that the last `read` has named, in order, with offsets into its result.
  const std::vector<SampleUse>& sample_uses() const { return sample_uses_; }

  u32 tempo() const { return tempo_; }

 private:
  /// What lasts from one word of a voice to the next.
  struct VoiceState {
    u64 ticks = 0;
    u64 bar_start = 0;
    i32 octave = 4;
    u32 length = tune::ticks_in_beat;
    bool skips_bar_check = false;  ///< Set after an error, when the length of the bar is unknown.
  };
  struct Repeat {
    Place place;
    size_t first_byte;
    u64 first_tick;
    size_t first_use;
  };

  void read_word(std::string_view word);
  void read_setting(std::string_view word);
  void read_sample(std::string_view text);
  void read_note(std::string_view word);
  void read_length(std::string_view text);
  void close_repeat(std::string_view word);
  void check_bar(std::string_view word);

  u32 tempo_ = 120;
  u32 beats_in_bar_ = 4;
  bool has_begun_ = false;
  bool is_reading_ = false;  ///< It stays set if an error ends the reading.
  VoiceState voice_;
  std::string events_;
  std::vector<SampleUse> sample_uses_;
  std::vector<Repeat> repeats_;
};

}  // namespace curio
