#include "frontend/window/platform/screen_saver.hpp"

#include <cstdlib>

namespace curio {

void ScreenSaver::note(const SDL_Event& event, Clock::time_point now) {
  constexpr int drift = 10'000;  // A stick at rest still trembles.
  if (event.type == SDL_CONTROLLERBUTTONDOWN ||
      (event.type == SDL_CONTROLLERAXISMOTION && std::abs(event.caxis.value) > drift))
    allowed_from_ = now + idle_time;
}

void ScreenSaver::update(Clock::time_point now) const {
  if (now < allowed_from_) {
    SDL_DisableScreenSaver();
  } else {
    SDL_EnableScreenSaver();
  }
}

}  // namespace curio
