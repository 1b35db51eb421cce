// A picture that the renderer holds, and that is drawn with sharp pixels at any size.
#pragma once

#include <map>

#include "frontend/window/platform/display.hpp"

namespace curio {

class Texture {
 public:
  void load(const Display& display, const Bitmap& bitmap);
  /// Draws the picture into the current ImGui window, with pixels that are sharp and of even size at any scale above 1.
  /// `part` is the size of the top left corner that shows, if not all does.
  void draw(ImVec2 corner, ImVec2 extent, std::optional<Size> part = {});
  /// Draws the picture as large as it fits in the middle of a black box.
  void draw_within(ImVec2 corner, ImVec2 box);
  explicit operator bool() const { return texture_ != nullptr; }

 private:
  struct Enlargement {
    Owned<SDL_Texture, SDL_DestroyTexture> texture;
    bool is_stale = true;
    int last_frame = 0;
  };

  SDL_Texture* enlarged_by(int factor);

  SDL_Renderer* renderer_ = nullptr;
  Owned<SDL_Texture, SDL_DestroyTexture> texture_;
  Size size_;
  /// The enlarged copies by their factor, since one frame may show the picture at two sizes.
  std::map<int, Enlargement> enlargements_;
};

}  // namespace curio
