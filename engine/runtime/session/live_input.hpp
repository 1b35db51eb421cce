// The user's input on its way to the machine: it waits here until the next frame opens.
#pragma once

#include <deque>
#include <functional>

#include "engine/hardware/machine/input.hpp"

namespace curio {

class LiveInput {
 public:
  void add(InputEvent event);
  /// What the user holds, and who is there.
  const HeldControls& held() const { return held_; }
  /// Takes it that the user holds these, without any event.
  void assume_held(const HeldControls& held) { held_ = held; }
  /// Drops the waiting events. The buttons that the user holds are still known.
  void discard() { waiting_.clear(); }
  /// Hands one frame's events to `deliver`, which must pass them on to the machine whose input is `input`.
  void deliver_frame(const Input& input, const std::function<void(const InputEvent&)>& deliver);

  // These two overlook what does not matter to the program.
  /// Whether a key or a button press is waiting. Moving the mouse and releasing a button may be accidents.
  bool is_deliberate(const Input& input) const;
  /// Whether any event is waiting, or the user holds other buttons than the machine believes.
  bool differs_from(const Input& input) const;

  /// If set, the next live frame presses and releases buttons until the machine's match the user's.
  bool needs_sync = false;
  /// Set when the user plays on after a rewind. The old future is then dropped at its first input, or the user's.
  bool user_takes_over = false;

 private:
  std::deque<InputEvent> waiting_;
  HeldControls held_;
};

}  // namespace curio
