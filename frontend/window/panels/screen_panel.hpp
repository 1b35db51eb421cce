// The panel with the guest's screen, and with its keypad if the machine has one.
#pragma once

#include "frontend/window/panels/widgets.hpp"

namespace curio {

class ScreenPanel {
 public:
  explicit ScreenPanel(Shell& shell) : shell_(shell) {}

  /// Fills the rest of the current window.
  void draw();

  /// A pixel whose history the user has asked for. The debugger's panels take the request.
  std::optional<Point> history_request;

 private:
  void draw_keypad(std::span<const KeypadKey> keys, ImVec2 middle);
  void offer_pixel_search();

  Shell& shell_;
  Texture texture_;
  std::shared_ptr<const Picture> shown_;
  std::optional<Size> used_;  ///< The part of `shown_` that is not empty. It is found when first needed.
};

}  // namespace curio
