#pragma once

#include <SDL.h>
#include <imgui.h>

#include "frontend/window/platform/owned.hpp"

namespace curio {

/// Draws ImGui's triangles with SDL.
class ImguiRenderer {
 public:
  /// Takes the font as it is now.
  explicit ImguiRenderer(SDL_Renderer* renderer);

  void draw(const ImDrawData& frame) const;

 private:
  SDL_Renderer* renderer_;
  Owned<SDL_Texture, SDL_DestroyTexture> font_;
};

void set_scale_mode(SDL_Texture* texture, SDL_ScaleMode mode);

}  // namespace curio
