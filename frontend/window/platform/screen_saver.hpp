#pragma once

#include <SDL.h>

#include "engine/control/pacer.hpp"

namespace curio {

/// The desktop does not count a game controller as activity. This keeps its screen saver away while one is in use.
class ScreenSaver {
 public:
  static constexpr std::chrono::minutes respite{5};

  void note(const SDL_Event& event, Clock::time_point now);
  /// Allows the screen saver again, if the controllers have rested long enough.
  void update(Clock::time_point now) const;

 private:
  Clock::time_point allowed_from_;
};

}  // namespace curio
