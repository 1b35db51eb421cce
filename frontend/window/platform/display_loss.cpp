#include "frontend/window/platform/display_loss.hpp"

#include <SDL.h>

#include <atomic>
#include <cstdlib>
#include <string_view>

#include "engine/base/error.hpp"
#include "engine/host/shared_library.hpp"

namespace curio {
namespace {

/// Xlib's handler can reach nothing but this.
std::atomic<const std::function<int()>*>& present_act() {
  static constinit std::atomic<const std::function<int()>*> act = nullptr;
  return act;
}

}  // namespace

OnDisplayLoss::OnDisplayLoss(std::function<int()> last_act) : last_act_(std::move(last_act)) {
  if (SDL_GetCurrentVideoDriver() != std::string_view("x11")) return;
  try {
    set_handler_ =
        reinterpret_cast<decltype(set_handler_)>(SharedLibrary("libX11.so.6").function("XSetIOErrorHandler"));
  } catch (const Error&) {
    return;  // SDL has found Xlib under another name.
  }
  present_act() = &last_act_;
  old_handler_ = set_handler_([](void* /*connection*/) -> int { std::_Exit((*present_act())()); });
}

OnDisplayLoss::~OnDisplayLoss() {
  if (set_handler_ != nullptr) set_handler_(old_handler_);
}

}  // namespace curio
