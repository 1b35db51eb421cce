#include "frontend/window/platform/display_loss.hpp"

#include <SDL.h>

#include <atomic>
#include <cstdlib>
#include <string_view>

#include "engine/host/shared_library.hpp"
#include "frontend/window/platform/wayland_link.hpp"

namespace curio {
namespace {

/// Xlib's handler can reach nothing but this.
std::atomic<const std::function<int()>*>& present_act() {
  static constinit std::atomic<const std::function<int()>*> act = nullptr;
  return act;
}

}  // namespace

OnDisplayLoss::OnDisplayLoss(std::function<int()> last_act) : last_act_(std::move(last_act)) {
  const std::string_view driver = SDL_GetCurrentVideoDriver();
  if (driver == "x11") hook_xlib();
  if (driver == "wayland") watch_wayland();
}

void OnDisplayLoss::watch_wayland() {
  watcher_ = std::thread([this, link = std::make_unique<WaylandLink>()] {
    if (link->is_open() && !dismissal_.wait_while_open(link->handle())) std::_Exit(last_act_());
  });
}

void OnDisplayLoss::hook_xlib() {
  const std::optional<SharedLibrary> xlib = SharedLibrary::find("libX11.so.6");
  if (!xlib) return;  // SDL has found it under another name.
  set_handler_ = xlib->function<Handler(Handler)>("XSetIOErrorHandler");
  present_act() = &last_act_;
  old_handler_ = set_handler_([](void* /*connection*/) -> int { std::_Exit((*present_act())()); });
}

OnDisplayLoss::~OnDisplayLoss() {
  if (set_handler_ != nullptr) set_handler_(old_handler_);
  dismissal_.notify();
  if (watcher_.joinable()) watcher_.join();
}

}  // namespace curio
