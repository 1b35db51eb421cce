// Instruments, and the format of a tune in a guest's memory.
#pragma once

#include <string_view>

#include "engine/hardware/sound/synthesizer.hpp"

namespace curio {

constexpr u8 middle_c = 60;

/// How a voice shapes its notes.
struct Instrument {
  Wave wave = Wave::Pulse;
  u8 duty = 50;
  u8 volume = 70;      ///< A percentage.
  u8 attack = 0;       ///< The frames from silence to `volume`.
  u8 decay = 8;        ///< The frames from `volume` to the sustained level.
  u8 sustain = 70;     ///< The sustained level, as a percentage of `volume`.
  u8 release = 2;      ///< The frames from the end of the note to silence.
  i16 slide = 0;       ///< Semitones a second.
  u32 sample = 0;      ///< The address of a sample that sounds in place of the wave, or 0.
  u8 root = middle_c;  ///< The note at which that sample plays as it was recorded.

  void add_to(State& state, const std::string& name);
};

/// A number of an Instrument that a tune or a command can set.
struct InstrumentSetting {
  using Member = u8 Instrument::*;

  std::string_view name;
  Member member;
  u8 least;
  u8 most;
};

constexpr auto instrument_settings = std::to_array<InstrumentSetting>({
    {"duty", &Instrument::duty, 1, 99},
    {"volume", &Instrument::volume, 0, 100},
    {"attack", &Instrument::attack, 0, 255},
    {"decay", &Instrument::decay, 0, 255},
    {"sustain", &Instrument::sustain, 0, 100},
    {"release", &Instrument::release, 0, 255},
});

constexpr i32 fastest_slide = 2000;

/// A tune as it lies in a guest's memory. docs/card.md describes it.
namespace tune {

constexpr u32 tempo_at = 1;
constexpr u32 voices_at = 3;  ///< For each voice, two bytes that hold the distance to its events, or 0.
constexpr u32 header_size = voices_at + 2 * voice_count;
constexpr u32 largest = 0xFFFF;
constexpr u32 fastest_tempo = 999;
constexpr u32 ticks_in_beat = 48;

/// A byte below these is a MIDI note. Like a rest and a tie, it is followed by its length in ticks.
enum Event : u8 {
  Rest = 0x80,
  Tie,
  SetWave,
  SetSlide,
  FirstSetting,  ///< The first of `instrument_settings`. The others follow in order.
  SetSample = 0xC0,
  End = 0xFF,
};
/// Where SetSample has the sample's address, in four bytes, and its root note.
constexpr u32 sample_at = 1;
constexpr u32 root_at = 5;

/// Returns the bytes in an event, or 0 if there is no such event.
constexpr u32 size_of(u8 event) {
  if (event == End) return 1;
  if (event == SetSlide) return 3;
  if (event == SetSample) return root_at + 1;
  return event < FirstSetting + instrument_settings.size() ? 2 : 0;
}

}  // namespace tune

}  // namespace curio
