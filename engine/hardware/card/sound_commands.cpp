// The card's commands for sound.

#include "engine/hardware/card/commands.hpp"
#include "engine/hardware/sound/guest_sounds.hpp"

namespace curio {
namespace {

SoundChip::Tune tune_at(const CommandCall& call) { return checked_tune(call.memory, call.meter, call.address(0)); }

u32 voice_at(const CommandCall& call) { return call.within(0, "the voice", 0, voice_count - 1); }

i32 semitones_at(const CommandCall& call, size_t index) {
  return call.signed_within(index, "the semitones", -highest_note, highest_note);
}

void play_effect(CommandCall& call) { call.card.sound.play_effect(tune_at(call), semitones_at(call, 1)); }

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

u32 volume_at(const CommandCall& call, size_t index) { return call.within(index, "the volume", 0, 100); }

u32 sample_at(const CommandCall& call, size_t index) {
  check_sample(call.memory, call.address(index));
  return call.address(index);
}

void play_sample(CommandCall& call) {
  const u32 sample = sample_at(call, 0);
  const u32 volume = volume_at(call, 1);
  call.card.sound.sample_voices.play(sample, volume, semitones_at(call, 2) * semitone);
}

template <bool loops>
void play_sample_on(CommandCall& call) {
  const u32 voice = voice_at(call);
  const u32 sample = sample_at(call, 1);
  const u32 volume = volume_at(call, 2);
  call.card.sound.sample_voices.play_on(voice, sample, volume, semitones_at(call, 3) * semitone, loops);
}

void set_sample_volume(CommandCall& call) {
  const u32 voice = voice_at(call);
  call.card.sound.sample_voices.set_volume(voice, volume_at(call, 1));
}

void set_sample_pitch(CommandCall& call) {
  constexpr i32 cents_in_semitone = 100;
  constexpr i32 most = highest_note * cents_in_semitone;
  const u32 voice = voice_at(call);
  const i32 cents = call.signed_within(1, "the cents", -most, most);
  call.card.sound.sample_voices.set_pitch(voice, cents * semitone / cents_in_semitone);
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

      {56, "play_sample", 3, play_sample},
      {57, "play_sample_on", 4, play_sample_on<false>},
      {58, "loop_sample", 4, play_sample_on<true>},
      {59, "set_sample_volume", 2, set_sample_volume},
      {60, "set_sample_pitch", 2, set_sample_pitch},
      {61, "stop_sample", 1, [](CommandCall& call) { call.card.sound.sample_voices.stop(voice_at(call)); }},
      {62, "get_sample_playing", 1,
       [](CommandCall& call) { call.result = call.card.sound.sample_voices[voice_at(call)].sample != 0 ? 1 : 0; }},
  });
  return commands;
}

}  // namespace curio
