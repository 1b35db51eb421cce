#pragma once

#include "frontend/window/panels/widgets.hpp"

namespace curio {

/// The guest's screen, and its keypad if it has one.
class ScreenPanel {
 public:
  explicit ScreenPanel(Shell& shell) : shell_(shell) {}

  /// Fills the rest of the current window.
  void draw();

 private:
  void draw_keypad(std::span<const KeypadKey> keys, ImVec2 middle);
  void offer_pixel();

  Shell& shell_;
  Texture texture_;
  std::shared_ptr<const Picture> shown_;
  std::optional<Size> used_;  ///< The part of it that is not empty, once that is needed.
};

}  // namespace curio
