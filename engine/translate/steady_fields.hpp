// The fields that all blocks take as constants, without a check of their own.
#pragma once

#include "engine/hardware/machine/machine_type.hpp"

namespace curio {

/// They are the machine's `Translation::steady` registers, and the locks of the card. Native code leaves any change of
/// one to the interpreter, so the translator need only look at them before it enters native code.
class SteadyFields {
 public:
  SteadyFields(const State& state, const Translation& translation);

  /// Returns the value that blocks may rely on, or nothing if the field is not steady.
  std::optional<u32> value_of(const Field* field) const;
  /// Takes on the fields' present values, and returns whether any has changed. A field that keeps changing is given up.
  bool update();

 private:
  struct Steady {
    const Field* field;
    u32 value;
    u32 changes = 0;
  };

  std::vector<Steady> fields_;
};

/// The fields that have their highest values once the card takes commands, and once its arithmetic unit is there.
constexpr std::string_view command_lock = "card.password_length";
constexpr std::string_view arithmetic_lock = "card.arithmetic_is_open";

}  // namespace curio
