// Keeps the screen saver away while a game controller is in use, which the desktop does not count as activity.
#pragma once

#include <SDL.h>

#include "engine/control/pacer.hpp"

namespace curio {

class ScreenSaver {
 public:
  /// How long the screen saver stays away after a controller was last used.
  static constexpr std::chrono::minutes idle_time{5};

  void note(const SDL_Event& event, Clock::time_point now);
  /// Allows the screen saver again, if the controllers have rested long enough.
  void update(Clock::time_point now) const;

 private:
  Clock::time_point allowed_from_;
};

}  // namespace curio
