// Turns RetroArch's four pads, its keyboard and its mouse into a game's input.
#pragma once

#include <bitset>
#include <mutex>

#include "engine/runtime/player/player.hpp"
#include "frontend/libretro/callbacks.hpp"

namespace curio {

class CoreInput {
 public:
  /// Names the buttons for RetroArch's menus, and asks for keys to be sent to `on_key`.
  CoreInput(const Callbacks& callbacks, retro_keyboard_event_t on_key);

  /// Any thread may call this. `character` is 0 if the front end does not know what the key types.
  void key_went_down(unsigned key, char32_t character, u16 modifiers);
  /// RetroArch does not say which ports have a controller. So a player joins with a press, and leaves if the user sets
  /// the port's device to none.
  void set_port_device(unsigned port, unsigned device);
  /// Hands the player all that has happened since the last frame.
  void deliver(Player& player);
  /// Returns where the mouse is, if it was used in the last few seconds.
  std::optional<Point> recent_pointer() const;

 private:
  i16 state_of(unsigned device, unsigned id) const { return callbacks_.input(0, device, 0, id); }
  void poll_keys();
  /// Returns the keys that are down, and those that were tapped since the last frame.
  HeldControls take_keys();
  u16 buttons_of_port(unsigned port) const;
  u16 follow_mouse(Player& player);

  const Callbacks& callbacks_;
  bool sends_keys_ = false;  ///< Whether the front end sends key events. If not, the keys are polled.
  std::bitset<128> keys_down_;
  std::mutex typed_mutex_;
  std::string typed_;
  HeldControls tapped_;  ///< The keys that have gone down since the last frame. It shares the mutex.
  bool lacks_characters_ = false;
  std::array<bool, player_count> is_unplugged_{};  ///< The ports whose players have yet to leave.
  u16 pad_ = 0;                                    ///< The first player's buttons.
  u16 ignored_ = 0;                                ///< Buttons that are held by a key that has also typed.
  Point pointer_{};
  bool knows_position_ = false;  ///< Whether the front end tells where the mouse is, and not only how it moves.
  u64 frames_of_pointer_ = 0;    ///< For how many more frames the pointer is drawn.
};

}  // namespace curio
