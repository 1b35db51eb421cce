#pragma once

#include "frontend/libretro/core_input.hpp"
#include "frontend/libretro/core_storage.hpp"

namespace curio {

/// The core's one option, in the form that RetroArch reads.
constexpr retro_variable pointer_option{"curio_pointer", "Draw the mouse pointer; enabled|disabled"};

/// One loaded game. Its functions may throw an Error.
class Core {
 public:
  Core(const Callbacks& callbacks, const Path& file, retro_keyboard_event_t on_key);

  retro_system_av_info picture_and_sound() const;
  void run_frame();
  void reset();

  /// It never shrinks, and has room to spare, since RetroArch asks only once when it rewinds.
  size_t state_size();
  /// The state's length, the state, and zeros. False if it does not fit.
  bool save_state(std::span<char> into) const;
  void load_state(std::string_view bytes);

  CoreStorage storage;
  CoreInput input;

 private:
  void show_picture();
  void draw_pointer(Point tip);
  void play_sound(const Samples& samples) const;

  const Callbacks& callbacks_;
  Player player_;
  bool is_on_ = true;  ///< False after a reset has failed.
  Size size_;
  std::vector<u32> pixels_;
  size_t state_size_ = 0;
  std::string reason_;  ///< The last that the user was told of.
};

}  // namespace curio
