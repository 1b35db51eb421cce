// Picks the escape sequences and other control functions of ECMA-48 out of a console's characters.
#pragma once

#include <array>
#include <optional>
#include <span>

#include "engine/hardware/machine/state.hpp"

namespace curio {

/// The reader knows the whole grammar and none of the meanings, so even an unsupported sequence vanishes whole.
class EscapeReader {
 public:
  /// A parameter with a colon in it.
  static constexpr u16 compound = 0xFFFF;

  /// What a character has completed.
  enum class Found : u8 {
    Nothing,
    Character,       ///< A character to show or, below a space, to act on.
    Escape,          ///< ESC and this character.
    Control,         ///< ESC [, the parameters and this character.
    PrivateControl,  ///< A Control with a question mark before its parameters.
  };

  explicit EscapeReader(State& state);

  Found read(char32_t character);
  /// The parameters of the last control sequence. There is at least one, and one that was left out is 0.
  std::span<const u16> parameters() const { return std::span(parameters_).first(parameter_index_ + 1U); }

 private:
  /// Save states hold these numbers.
  enum class Reading : u8 {
    Text,
    Escape,
    Control,
    PrivateControl,
    ControlStart,
    SurplusParameters,
    IgnoredEscape,    ///< An escape sequence with intermediate bytes.
    IgnoredControl,   ///< A control sequence with intermediate bytes, or malformed or another vendor's parameters.
    SystemCommand,    ///< OSC, which terminals also let BEL end.
    CommandString,    ///< DCS, PM or APC.
    CharacterString,  ///< SOS, which nothing but ST ends.
    EscapeInCharacterString,
  };

  Found read_escape(char32_t character);
  Found read_control(char32_t character);
  void read_parameter(char32_t character);

  Reading reading_ = Reading::Text;
  std::array<u16, 16> parameters_{};
  u8 parameter_index_ = 0;
};

}  // namespace curio
