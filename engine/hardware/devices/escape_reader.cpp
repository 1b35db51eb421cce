#include "engine/hardware/devices/escape_reader.hpp"

#include <algorithm>

namespace curio {

EscapeReader::EscapeReader(State& state) {
  state.add("console.reading", Role::Internal, reading_, static_cast<u64>(Reading::EscapeInCharacterString));
  state.add("console.parameters", Role::Internal, parameters_);
  state.add("console.parameter_index", Role::Internal, parameter_index_, parameters_.size() - 1);
}

EscapeReader::Found EscapeReader::read(char32_t character) {
  using enum Reading;
  constexpr char32_t cancel = 0x18;
  constexpr char32_t substitute = 0x1A;
  constexpr char32_t escape = 0x1B;
  constexpr char32_t string_terminator = 0x9C;
  if (reading_ >= CharacterString) {
    const bool ends = character == string_terminator || (reading_ == EscapeInCharacterString && character == '\\');
    if (ends) {
      reading_ = Text;
    } else {
      reading_ = character == escape ? EscapeInCharacterString : CharacterString;
    }
    return Found::Nothing;
  }
  // Each C1 control is short for ESC and a letter.
  if (character >= 0x80 && character < 0xA0) return read_escape(character - 0x40);
  if (character == escape || character == cancel || character == substitute) {
    reading_ = character == escape ? Escape : Text;
    return Found::Nothing;
  }
  if (reading_ == SystemCommand || reading_ == CommandString) {
    if (reading_ == SystemCommand && character == '\a') reading_ = Text;
    return Found::Nothing;
  }
  if (character == 0x7F) return Found::Nothing;
  if (character > 0x7F) reading_ = Text;  // No sequence can hold such a character.
  // A C0 control acts at once, even in the middle of a sequence.
  if (reading_ == Text || character < ' ') return Found::Character;
  if (reading_ != Escape && reading_ != IgnoredEscape) return read_control(character);
  if (reading_ == Escape && character >= '0') return read_escape(character);
  reading_ = character < '0' ? IgnoredEscape : Text;
  return Found::Nothing;
}

EscapeReader::Found EscapeReader::read_escape(char32_t character) {
  parameters_ = {};
  parameter_index_ = 0;
  switch (character) {
    case '[': reading_ = Reading::ControlStart; break;
    case ']': reading_ = Reading::SystemCommand; break;
    case 'P':
    case '^':
    case '_': reading_ = Reading::CommandString; break;
    case 'X': reading_ = Reading::CharacterString; break;
    default: reading_ = Reading::Text; return Found::Escape;
  }
  return Found::Nothing;
}

EscapeReader::Found EscapeReader::read_control(char32_t character) {
  using enum Reading;
  if (character >= '@') {
    const Reading kind = std::exchange(reading_, Text);
    if (kind == IgnoredControl) return Found::Nothing;
    return kind == PrivateControl ? Found::PrivateControl : Found::Control;
  }
  if (character < '0' || character > ';') {
    reading_ = reading_ == ControlStart && character == '?' ? PrivateControl : IgnoredControl;
  } else if (reading_ != IgnoredControl && reading_ != SurplusParameters) {
    if (reading_ == ControlStart) reading_ = Control;
    read_parameter(character);
  }
  return Found::Nothing;
}

void EscapeReader::read_parameter(char32_t character) {
  u16& parameter = parameters_[parameter_index_];
  if (character == ':') {
    parameter = compound;
  } else if (character != ';') {
    if (parameter != compound) parameter = static_cast<u16>(std::min<u32>(parameter * 10U + character - '0', 9999));
  } else if (parameter_index_ + 1U < parameters_.size()) {
    ++parameter_index_;
  } else {
    reading_ = reading_ == Reading::Control ? Reading::SurplusParameters : Reading::IgnoredControl;
  }
}

}  // namespace curio
