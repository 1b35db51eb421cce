// Keeps track of the keys and buttons that the user holds, and of what each does until it is released.
#pragma once

#include <map>

#include "frontend/window/shell/shell.hpp"

namespace curio {

/// The guest's button is down while any source holds it.
class HeldSources {
 public:
  /// A key, a mouse button, or a part of a controller. The first number is the device: one of the three below, or SDL's
  /// number of a controller.
  using Source = std::pair<int, int>;
  static constexpr int keyboard = -1;
  static constexpr int mouse = -2;
  /// The keyboard once more, since a key can hold both a pad's button and its own place.
  static constexpr int key_places = -3;

  explicit HeldSources(Shell& shell) : shell_(shell) {}

  /// Sends a press or a key's going down to the guest. In the launcher, a press steers that instead.
  void press(Source source, const InputEvent& event);
  /// Performs an action, which lasts until the source is released if it is one such as rewinding.
  void perform(Source source, Action action);
  void release(Source source);
  void release_device(int device);
  /// Releases all that holds a button of this player.
  void release_player(u8 player);

  bool is_held(Source source) const { return held_.contains(source) || actions_.contains(source); }
  bool is_held_from_launcher(Source source) const;
  bool holds_any_of(int device) const;
  bool guest_listens() const;

 private:
  bool guest_holds(const InputEvent& event) const;

  Shell& shell_;
  /// The sources that are down, each with the event that the guest got, or nothing if the launcher got the press.
  std::map<Source, std::optional<InputEvent>> held_;
  std::map<Source, Action> actions_;
};

}  // namespace curio
