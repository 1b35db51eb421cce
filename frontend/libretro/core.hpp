// One game that the libretro core has loaded: its frames, picture, sound and states.
#pragma once

#include "frontend/libretro/core_input.hpp"
#include "frontend/libretro/core_states.hpp"
#include "frontend/libretro/core_storage.hpp"

namespace curio {

/// The core's options, in the form that RetroArch reads.
constexpr retro_variable pointer_option{"curio_pointer", "Draw the mouse pointer; enabled|disabled"};
constexpr retro_variable room_option{"curio_state_room", "Room in a state (needs a restart); auto|full|small"};

/// Any of these functions may throw an Error.
class Core {
 public:
  Core(const Callbacks& callbacks, const Path& file, retro_keyboard_event_t on_key);

  retro_system_av_info picture_and_sound() const;
  void run_frame();
  void reset();

  size_t state_size() const { return states_.size(); }
  /// Returns false, and warns the user, if the state does not fit.
  bool save_state(std::span<char> into);
  void load_state(std::string_view bytes);

  CoreStorage storage;
  CoreInput input;

 private:
  Core(const Callbacks& callbacks, const Path& save_stem, Game game, retro_keyboard_event_t on_key);

  /// Call in every frame for as long as the warning holds, and it stays on the screen.
  void keep_warning(const std::string& text);
  void show_picture();
  void draw_pointer(Point tip);
  void play_sound(const Samples& samples) const;

  const Callbacks& callbacks_;
  Player player_;
  bool is_on_ = true;  ///< False after a reset has failed.
  Size size_;
  std::vector<u32> pixels_;
  std::shared_ptr<const Picture>
      converted_;  ///< The picture that `pixels_` hold. Null if they have the pointer on them.
  CoreStates states_;
  unsigned frames_until_warning_ = 0;
  std::string reason_;  ///< The reason for the game's stop that the user was last shown.
};

}  // namespace curio
