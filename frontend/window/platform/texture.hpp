#pragma once

#include "frontend/window/platform/display.hpp"

namespace curio {

/// A picture on the renderer.
class Texture {
 public:
  void load(const Display& display, const Bitmap& bitmap);
  /// Draws it into the current ImGui window: with sharp pixels at a whole scale or a large one, and smoothly otherwise.
  /// `part` is the size of the top left corner that shows, if not all does.
  void draw(ImVec2 corner, ImVec2 extent, std::optional<Size> part = {}) const;
  /// The same, as large as it fits in the middle of a black box.
  void draw_within(ImVec2 corner, ImVec2 box) const;
  explicit operator bool() const { return texture_ != nullptr; }

 private:
  Owned<SDL_Texture, SDL_DestroyTexture> texture_;
  Size size_;
};

}  // namespace curio
