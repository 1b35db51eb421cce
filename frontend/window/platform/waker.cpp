#include "frontend/window/platform/waker.hpp"

#include <SDL.h>

#include "engine/host/signals.hpp"

namespace curio {

Waker::Waker() : thread_([this] { relay(); }) { ring_on_signals(&bell_); }

Waker::~Waker() {
  ring_on_signals(nullptr);
  ending_ = true;
  bell_.ring();
  thread_.join();
}

void Waker::relay() {
  for (bell_.wait(); !ending_; bell_.wait()) {
    SDL_Event event{.type = SDL_USEREVENT};
    SDL_PushEvent(&event);
  }
}

}  // namespace curio
