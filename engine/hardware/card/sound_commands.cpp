// The card's commands for sound.

#include "engine/hardware/card/commands.hpp"

namespace curio {
namespace {

SoundChip::Tune tune_at(const CommandCall& call) {
  const GuestBytes& memory = call.memory;
  const u32 address = call.address(0);
  memory.check_header(address, tune::header_size, tune::tag, "the tune", ".tune");
  SoundChip::Tune found{address, memory.number(address + tune::tempo_at, 2)};
  if (found.tempo - 1 >= tune::fastest_tempo)
    throw Error("the tune at {:#x} cannot have the tempo {}", address, found.tempo);
  for (u32 voice = 0; voice < voice_count; ++voice) {
    const u32 start = memory.number(address + tune::voices_at + 2 * voice, 2);
    if (start == 0) continue;
    u32 at = start;
    for (u8 event = 0; event != tune::End; at += tune::size_of(event)) {
      memory.check(address, at + 1, "the tune");
      event = memory[address + at];
      if (tune::size_of(event) == 0 || at >= tune::largest)
        throw Error("the tune at {:#x} is damaged at {:#x}", address, address + at);
    }
    memory.note_read(address + start, at - start);
    call.meter.work += at - start;
    found.starts[voice] = address + start;
  }
  return found;
}

u32 voice_at(const CommandCall& call) { return call.within(0, "the voice", 0, voice_count - 1); }

void play_effect(CommandCall& call) {
  call.card.sound.play_effect(tune_at(call), call.signed_within(1, "the semitones", -highest_note, highest_note));
}

void play_note(CommandCall& call) {
  call.card.sound.play_note(voice_at(call), call.byte(1, "the note", 0, highest_note),
                            static_cast<u16>(call.within(2, "the frames", 0, 0x7FFF)));
}

/// Takes `count` arguments for the settings from `first` on, and gives the instrument that results.
Instrument with_settings(const CommandCall& call, size_t index, size_t first, size_t count) {
  Instrument instrument = call.card.sound.instruments[voice_at(call)];
  for (const InstrumentSetting& setting : std::span(instrument_settings).subspan(first, count))
    instrument.*setting.member = call.byte(index++, fmt::format("the {}", setting.name), setting.least, setting.most);
  return instrument;
}

void set_instrument(CommandCall& call) {
  Instrument instrument = with_settings(call, 2, 0, 2);
  instrument.wave = static_cast<Wave>(call.within(1, "the wave", 0, wave_names.size() - 1));
  instrument.slide = static_cast<i16>(call.signed_within(4, "the slide", -fastest_slide, fastest_slide));
  call.card.sound.instruments[voice_at(call)] = instrument;
}

}  // namespace

std::span<const CardCommand> sound_commands() {
  static constexpr auto commands = std::to_array<CardCommand>({
      {25, "play_music", 1,
       [](CommandCall& call) { call.card.sound.play_music(call[0] == 0 ? SoundChip::Tune() : tune_at(call)); }},
      {26, "pause_music", 1, [](CommandCall& call) { call.card.sound.pause_music(call[0] != 0); }},
      {27, "play_effect", 2, play_effect},
      {28, "play_note", 3, play_note},
      {29, "set_instrument", 5, set_instrument},
      {30, "set_envelope", 5,
       [](CommandCall& call) { call.card.sound.instruments[voice_at(call)] = with_settings(call, 1, 2, 4); }},
      {31, "stop_sound", 0, [](CommandCall& call) { call.card.sound.stop(); }},
  });
  return commands;
}

}  // namespace curio
