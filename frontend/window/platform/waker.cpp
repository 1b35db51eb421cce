#include "frontend/window/platform/waker.hpp"

#include <SDL.h>

#include "engine/host/termination.hpp"

namespace curio {

Waker::Waker() : thread_([this] { relay(); }) { notify_on_termination_request(&wake_event_); }

Waker::~Waker() {
  notify_on_termination_request(nullptr);
  is_stopping_ = true;
  wake_event_.notify();
  thread_.join();
}

void Waker::relay() {
  for (wake_event_.wait(); !is_stopping_; wake_event_.wait()) {
    SDL_Event event{.type = SDL_USEREVENT};
    SDL_PushEvent(&event);
  }
}

}  // namespace curio
