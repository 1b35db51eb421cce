#include "engine/toolchain/content/notation.hpp"

#include <algorithm>

#include "engine/base/text.hpp"
#include "engine/toolchain/syntax/spelling.hpp"

namespace curio {
namespace {

constexpr u32 whole_note = 4 * tune::ticks_in_beat;

Place place_in(std::string_view text) { return {text.data(), std::max<size_t>(text.size(), 1)}; }

i32 whole_number(std::string_view text, std::string_view what, i32 least, i32 most) {
  const bool negative = text.starts_with('-');
  const std::optional<u64> size = parse_digits(text.substr(negative || text.starts_with('+') ? 1 : 0), 10);
  const i64 value = static_cast<i64>(std::min<u64>(size.value_or(0), 1'000'000)) * (negative ? -1 : 1);
  if (!size || value < least || value > most)
    throw SourceError(place_in(text), "{} must be a whole number from {} to {}", what, least, most);
  return static_cast<i32>(value);
}

/// Removes the first word from a text and returns it. Brackets and bar lines need no spaces around them.
std::string_view take_word(std::string_view& text) {
  const auto ends_word = [&](size_t at) {
    return blank_length(text.substr(at)) != 0 || std::string_view("()|").find(text[at]) != std::string_view::npos;
  };
  size_t length = 1;
  while (text[0] != '(' && text[0] != '|' && length < text.size() && !ends_word(length)) ++length;
  return std::exchange(text, text.substr(length)).substr(0, length);
}

/// Returns the MIDI note of a name such as c, f#5 or bb3, or nothing. A name with an octave changes `last_octave`.
std::optional<i32> note_named(std::string_view text, i32& last_octave) {
  constexpr std::string_view scale = "c d ef g a b";
  const std::string name = lower_case(text);
  if (name.empty() || scale.find(name[0]) == std::string_view::npos) return std::nullopt;
  i32 accidental = 0;
  if (name[1] == '#') accidental = 1;
  if (name[1] == 'b') accidental = -1;
  const std::string_view digit = text.substr(accidental == 0 ? 1 : 2);
  if (!digit.empty() && (digit[0] < '0' || digit[0] > '9')) return std::nullopt;
  if (!digit.empty()) last_octave = whole_number(digit, "the octave", 0, 9);
  const i32 note = 12 * (last_octave + 1) + static_cast<i32>(scale.find(name[0])) + accidental;
  if (note > highest_note) throw SourceError(place_in(text), "this is above the highest note, g9");
  return note;
}

[[noreturn]] void refuse_word(std::string_view word) {
  SpellingSuggester spelling(word);
  spelling.consider_all(wave_names);
  spelling.consider_all(std::array{"tempo", "beats", "slide", "sample"});
  for (const InstrumentSetting& setting : instrument_settings) spelling.consider(setting.name);
  if (lower_case(word) == "sample") throw SourceError(place_in(word), "write this with a name, as in sample=drum");
  const std::string hint = word.size() > 2 ? spelling.suggestion() : "";
  throw SourceError(place_in(word), "'{}' is no note, wave or setting{}", excerpt(word),
                    hint.empty() ? "; write notes like c, f#5 and bb3/8, and settings like volume=50" : hint);
}

}  // namespace

void Notation::next_voice() {
  voice_ = {};
  is_reading_ = false;
  has_begun_ = true;
}

std::string Notation::read(std::string_view text) {
  events_.clear();
  sample_uses_.clear();
  repeats_.clear();
  voice_.skips_bar_check = std::exchange(is_reading_, true) || voice_.skips_bar_check;
  while (!text.empty()) {
    if (const size_t blank = blank_length(text)) {
      text.remove_prefix(blank);
    } else {
      read_word(take_word(text));
    }
  }
  if (!repeats_.empty()) throw SourceError(repeats_.back().place, "this repeat must end on its line, as in (c e)x2");
  is_reading_ = false;
  return events_;
}

void Notation::read_word(std::string_view word) {
  if (word == "|") return check_bar(word);
  if (word == "(") return repeats_.push_back({place_in(word), events_.size(), voice_.ticks, sample_uses_.size()});
  if (word[0] == ')') return close_repeat(word);
  if (word.find('=') != std::string_view::npos) return read_setting(word);
  const auto wave = std::ranges::find(wave_names, lower_case(word)) - wave_names.begin();
  if (wave == std::ssize(wave_names)) return read_note(word);
  events_ += {static_cast<char>(tune::SetWave), static_cast<char>(wave)};
}

void Notation::read_setting(std::string_view word) {
  const std::string_view written = word.substr(0, word.find('='));
  const std::string_view value = word.substr(written.size() + 1);
  const std::string name = lower_case(written);
  if (name == "tempo") {
    if (has_begun_) throw SourceError(place_in(word), "a tune has one tempo, which comes before its first note");
    tempo_ = static_cast<u32>(whole_number(value, name, 1, tune::fastest_tempo));
  } else if (name == "beats") {
    beats_in_bar_ = static_cast<u32>(whole_number(value, name, 1, 32));
  } else if (name == "sample") {
    read_sample(value);
  } else if (name == "slide") {
    events_ += static_cast<char>(tune::SetSlide);
    append_number(events_, static_cast<u64>(whole_number(value, name, -fastest_slide, fastest_slide)), 2);
  } else {
    const auto* setting = std::ranges::find(instrument_settings, name, &InstrumentSetting::name);
    if (setting == instrument_settings.end()) refuse_word(written.empty() ? word : written);
    events_ += {static_cast<char>(tune::FirstSetting + (setting - instrument_settings.begin())),
                static_cast<char>(whole_number(value, name, setting->least, setting->most))};
  }
}

void Notation::read_sample(std::string_view text) {
  const std::string_view name = text.substr(0, text.find(':'));
  i32 root_octave = VoiceState().octave;
  const std::optional<i32> root = name == text ? middle_c : note_named(text.substr(name.size() + 1), root_octave);
  if (name.empty() || !root)
    throw SourceError(place_in(text), "write a sample as in sample=drum, or with its note as in sample=bell:a4");
  sample_uses_.push_back({events_.size() + tune::sample_at, name});
  events_ += static_cast<char>(tune::SetSample);
  append_number(events_, 0, tune::root_at - tune::sample_at);
  events_ += static_cast<char>(*root);
}

void Notation::read_note(std::string_view word) {
  const std::string_view head = word.substr(0, word.find('/'));
  const std::string name = lower_case(head);
  i32 event = name == "r" ? tune::Rest : tune::Tie;
  if (name != "r" && name != "-") {
    const std::optional<i32> note = note_named(head, voice_.octave);
    if (!note) refuse_word(word);
    event = *note;
  }
  if (head.size() < word.size()) read_length(word.substr(head.size() + 1));
  has_begun_ = true;
  voice_.ticks += voice_.length;
  for (u32 left = voice_.length; left > 0; left -= std::min(left, whole_note))
    events_ += {static_cast<char>(std::exchange(event, tune::Tie)), static_cast<char>(std::min(left, whole_note))};
}

void Notation::read_length(std::string_view text) {
  const bool dotted = text.ends_with('.');
  const u64 parts = parse_digits(text.substr(0, text.size() - (dotted ? 1 : 0)), 10).value_or(0);
  if (parts == 0 || parts > 64 || whole_note % parts != 0)
    throw SourceError(place_in(text), "a length is 1, 2, 4, 8, 16, 32 or 64, or for triplets 3, 6, 12, 24 or 48");
  if (dotted && parts == 64) throw SourceError(place_in(text), "this is too short to take a dot");
  voice_.length = whole_note / static_cast<u32>(parts) * (dotted ? 3 : 2) / 2;
}

void Notation::close_repeat(std::string_view word) {
  if (repeats_.empty()) throw SourceError(place_in(word), "there is no '(' for this");
  if (!lower_case(word).starts_with(")x"))
    throw SourceError(place_in(word), "a repeat ends with its count, as in (c e)x2");
  const auto count = static_cast<u32>(whole_number(word.substr(2), "the count", 1, 256));
  const Repeat repeat = repeats_.back();
  repeats_.pop_back();
  const std::string once = events_.substr(repeat.first_byte);
  if (repeat.first_byte + count * once.size() > tune::largest)
    throw SourceError(place_in(word), "this makes the tune too long");
  const size_t end_of_uses = sample_uses_.size();
  for (u32 round = 1; round < count; ++round) {
    events_ += once;
    for (size_t index = repeat.first_use; index < end_of_uses; ++index)
      sample_uses_.push_back({sample_uses_[index].offset + round * once.size(), sample_uses_[index].name});
  }
  voice_.ticks += (count - 1) * (voice_.ticks - repeat.first_tick);
}

void Notation::check_bar(std::string_view word) {
  const u64 ticks = voice_.ticks - std::exchange(voice_.bar_start, voice_.ticks);
  if (std::exchange(voice_.skips_bar_check, false) || ticks % (u64{beats_in_bar_} * tune::ticks_in_beat) == 0) return;
  throw SourceError(place_in(word), "the bar before this line has {:.4g} beats, not {}",
                    static_cast<double>(ticks) / tune::ticks_in_beat, beats_in_bar_);
}

}  // namespace curio
