#pragma once

#include <functional>

namespace curio {

/// Xlib ends the process when it loses its server, as at a logout. While this lives, `last_act` runs first, on any
/// thread that has called SDL, and perhaps on two. It must not call SDL, and returns the exit status.
///
/// Under Wayland, SDL turns such a loss into an ordinary request to quit.
class OnDisplayLoss {
 public:
  explicit OnDisplayLoss(std::function<int()> last_act);
  OnDisplayLoss(const OnDisplayLoss&) = delete;
  OnDisplayLoss& operator=(const OnDisplayLoss&) = delete;
  ~OnDisplayLoss();

 private:
  using Handler = int (*)(void* connection);

  std::function<int()> last_act_;
  Handler (*set_handler_)(Handler) = nullptr;
  Handler old_handler_ = nullptr;
};

}  // namespace curio
