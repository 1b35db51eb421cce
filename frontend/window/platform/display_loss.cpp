#include "frontend/window/platform/display_loss.hpp"

#include <SDL.h>

#include <atomic>
#include <cstdlib>
#include <string_view>

#include "engine/host/shared_library.hpp"
#include "frontend/window/platform/wayland_link.hpp"

namespace curio {
namespace {

/// The callback is global because Xlib's handler gets no context.
std::atomic<const std::function<int()>*>& display_loss_callback() {
  static constinit std::atomic<const std::function<int()>*> current = nullptr;
  return current;
}

}  // namespace

DisplayLossHandler::DisplayLossHandler(std::function<int()> callback) : callback_(std::move(callback)) {
  const std::string_view driver = SDL_GetCurrentVideoDriver();
  if (driver == "x11") hook_xlib();
  if (driver == "wayland") watch_wayland();
}

void DisplayLossHandler::watch_wayland() {
  watcher_ = std::thread([this, link = std::make_unique<WaylandLink>()] {
    if (link->is_open() && !stop_watching_.wait_while_open(link->handle())) std::_Exit(callback_());
  });
}

void DisplayLossHandler::hook_xlib() {
  const std::optional<SharedLibrary> xlib = SharedLibrary::find("libX11.so.6");
  if (!xlib) return;  // SDL has found Xlib under another name.
  set_handler_ = xlib->function<Handler(Handler)>("XSetIOErrorHandler");
  display_loss_callback() = &callback_;
  old_handler_ = set_handler_([](void* /*connection*/) -> int { std::_Exit((*display_loss_callback())()); });
}

DisplayLossHandler::~DisplayLossHandler() {
  if (set_handler_ != nullptr) set_handler_(old_handler_);
  stop_watching_.notify();
  if (watcher_.joinable()) watcher_.join();
}

}  // namespace curio
