#pragma once

#include <string>
#include <string_view>

#include "engine/hardware/sound/tune.hpp"
#include "engine/toolchain/syntax/token.hpp"

namespace curio {

/// Reads the notes of one tune, a voice after another. docs/music.md describes them.
class Notation {
 public:
  void next_voice();
  /// The events for some more of this voice. The text must lie in a source, since a SourceError points into it.
  std::string read(std::string_view text);

  u32 tempo() const { return tempo_; }

 private:
  /// What lasts from one word of a voice to the next.
  struct Pen {
    u64 ticks = 0;
    u64 bar_start = 0;
    i32 octave = 4;
    u32 length = tune::ticks_in_beat;
    bool is_lost = false;  ///< After a mistake, the next bar line is taken on trust.
  };
  struct Repeat {
    Place place;
    size_t first_byte;
    u64 first_tick;
  };

  void read_word(std::string_view word);
  void read_setting(std::string_view word);
  void read_note(std::string_view word);
  void read_length(std::string_view text);
  void close_repeat(std::string_view word);
  void check_bar(std::string_view word);

  u32 tempo_ = 120;
  u32 beats_in_bar_ = 4;
  bool has_begun_ = false;
  bool is_reading_ = false;  ///< It stays set if a mistake ends the reading.
  Pen pen_;
  std::string events_;
  std::vector<Repeat> repeats_;
};

}  // namespace curio
