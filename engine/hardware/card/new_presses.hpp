// Finds the buttons and keys that have gone down from one of a program's pictures to the next.
#pragma once

#include <utility>

#include "engine/hardware/machine/state.hpp"

namespace curio {

/// Follows `count` words of bits. A press in the middle of a slow picture is kept for the next, so that a program sees
/// each press exactly once.
template <size_t count>
class NewPresses {
 public:
  using Words = std::array<u16, count>;

  void add_to(State& state, const std::string& prefix) {
    state.add(prefix + "held_before", Role::Internal, held_before_);
    state.add(prefix + "pressed_since", Role::Internal, pressed_since_);
    state.add(prefix + "pressed", Role::Internal, pressed_);
  }

  /// A press outside the bits of `asked` is forgotten at its release. Recordings leave such presses out, so they must
  /// leave no mark on the state.
  void begin_frame(const Words& held, bool begins_picture, u16 asked) {
    for (size_t index = 0; index < count; ++index) {
      pressed_since_[index] |= static_cast<u16>(held[index] & ~held_before_[index]);
      if (begins_picture) pressed_[index] = std::exchange(pressed_since_[index], u16{0});
      const auto kept = static_cast<u16>(held[index] | asked);
      pressed_since_[index] &= kept;
      pressed_[index] &= kept;
    }
    held_before_ = held;
  }

  const Words& pressed() const { return pressed_; }

 private:
  Words held_before_{};
  Words pressed_since_{};
  Words pressed_{};
};

}  // namespace curio
