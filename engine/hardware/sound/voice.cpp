#include "engine/hardware/sound/voice.hpp"

#include <algorithm>

namespace curio {
namespace {

constexpr u32 full_level = 100 * 100;
constexpr i32 wait_for_tick = 60 * frames_per_second / tune::ticks_in_beat;

u16 limited_pitch(i32 pitch) { return static_cast<u16>(std::clamp(pitch, 0, highest_note * semitone)); }

}  // namespace

void Voice::add_to(State& state, const std::string& name) {
  instrument_.add_to(state, name);
  state.add(name + "stage", Role::Internal, stage_, static_cast<u64>(Stage::Released));
  state.add(name + "pitch", Role::Internal, pitch_, u64{highest_note} * semitone);
  state.add(name + "age", Role::Internal, age_);
  state.add(name + "release_level", Role::Internal, release_level_, full_level);
  state.add(name + "tune", Role::Internal, tune_);
  state.add(name + "start", Role::Internal, start_);
  state.add(name + "next", Role::Internal, next_);
  state.add(name + "transposition", Role::Internal, transposition_);
  state.add(name + "tempo", Role::Internal, tempo_);
  state.add(name + "wait", Role::Internal, wait_);
  sample_.add_to(state, name + "sample.");
}

void Voice::follow(u32 tune, u32 start, u32 tempo, i32 transposition) {
  stop();
  tune_ = tune;
  start_ = next_ = start;
  tempo_ = static_cast<u16>(tempo);
  transposition_ = static_cast<i16>(transposition);
}

void Voice::play(const Instrument& instrument, u8 note, u16 frames) {
  end();
  if (note == 0) return;
  stop();
  instrument_ = instrument;
  start_note(note);
  tempo_ = frames == 0 ? 0 : 1;
  wait_ = frames;
}

VoiceFrame Voice::next_frame(const Region& memory, bool loops) {
  constexpr int most_events = 256;
  for (int events = 0; tempo_ != 0 && wait_ <= 0; ++events) {
    if (tune_ != 0 && events < most_events) {
      take_event(memory, loops);
    } else {
      end();
    }
  }
  wait_ -= tempo_;
  VoiceFrame sound{part(), {}};
  if (stage_ == Stage::Silent) return sound;
  if (sample_.sample != 0) {
    const auto take_gain = [](u16& gain) {
      return static_cast<u16>(std::exchange(gain, 0) * SampleFrame::loudest_gain / loudest_gain);
    };
    sound.sample = sample_;
    sound.sample.first_gain = take_gain(sound.oscillator.first_gain);
    sound.sample.last_gain = take_gain(sound.oscillator.last_gain);
    sample_.advance(memory);
    sample_.pitch = static_cast<i16>(sample_.pitch + limited_pitch(pitch_ + instrument_.slide) - pitch_);
    if (sample_.sample == 0) stage_ = Stage::Silent;
  }
  if (age_ < std::numeric_limits<u16>::max()) ++age_;
  if (stage_ == Stage::Released && age_ >= instrument_.release) stage_ = Stage::Silent;
  pitch_ = limited_pitch(pitch_ + instrument_.slide);
  return sound;
}

OscillatorFrame Voice::part() const {
  const auto gain = [&](u32 age) {
    return static_cast<u16>(level_at(age) * instrument_.volume / 100 * loudest_gain / full_level);
  };
  return {instrument_.wave, instrument_.duty, pitch_, gain(age_), gain(age_ + 1U)};
}

u32 Voice::level_at(u32 age) const {
  const Instrument& shape = instrument_;
  if (stage_ == Stage::Silent) return 0;
  if (stage_ == Stage::Released)
    return age < shape.release ? release_level_ * (shape.release - age) / shape.release : 0;
  if (age < shape.attack) return full_level * age / shape.attack;
  const u32 sustained = shape.sustain * 100U;
  age -= shape.attack;
  return age < shape.decay ? full_level - (full_level - sustained) * age / shape.decay : sustained;
}

void Voice::take_event(const Region& memory, bool loops) {
  const auto byte = [&](u32 offset) { return static_cast<u8>(memory.unit(next_ + offset)); };
  if (!memory.holds(next_, 1)) return end();
  const u8 event = byte(0);
  const u32 size = tune::size_of(event);
  if (size == 0 || !memory.holds(next_, size) || (event == tune::End && !loops)) return end();
  if (event == tune::End) {
    instrument_ = {};
    next_ = start_;
    return;
  }
  if (event <= tune::Tie) wait_ += byte(1) * wait_for_tick;
  if (event < tune::Rest) start_note(event + transposition_);
  if (event < tune::Rest && instrument_.sample != 0) start_sample(memory);
  if (event == tune::Rest) release();
  if (event == tune::SetWave) {
    instrument_.wave = static_cast<Wave>(byte(1) % wave_names.size());
    instrument_.sample = 0;
  }
  if (event == tune::SetSlide) instrument_.slide = static_cast<i16>(byte(1) | byte(2) << 8);
  if (event == tune::SetSample) {
    for (u32 at = tune::root_at; at-- > tune::sample_at;) instrument_.sample = instrument_.sample << 8 | byte(at);
    instrument_.root = byte(tune::root_at);
  } else if (event >= tune::FirstSetting) {
    const InstrumentSetting& setting = instrument_settings[event - tune::FirstSetting];
    instrument_.*setting.member = std::clamp(byte(1), setting.least, setting.most);
  }
  next_ += size;
}

void Voice::start_note(i32 note) {
  stage_ = Stage::Held;
  pitch_ = limited_pitch(note * semitone);
  age_ = 0;
  sample_ = {};
}

void Voice::start_sample(const Region& memory) {
  const std::optional<Sample> header = Sample::at(memory, instrument_.sample);
  sample_ = {.sample = instrument_.sample,
             .pitch = static_cast<i16>(pitch_ - instrument_.root * semitone),
             .loops = header && header->loop_end != 0};
}

void Voice::release() {
  if (stage_ != Stage::Held) return;
  release_level_ = static_cast<u16>(level_at(age_));
  stage_ = Stage::Released;
  age_ = 0;
}

void Voice::end() {
  release();
  tempo_ = 0;
}

}  // namespace curio
