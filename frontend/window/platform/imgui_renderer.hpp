// Draws ImGui's triangles with SDL.
#pragma once

#include <SDL.h>
#include <imgui.h>

#include "frontend/window/platform/owned.hpp"

namespace curio {

class ImguiRenderer {
 public:
  /// Copies ImGui's font into a texture, so the font must be loaded first.
  explicit ImguiRenderer(SDL_Renderer* renderer);

  void draw(const ImDrawData& frame) const;

 private:
  SDL_Renderer* renderer_;
  Owned<SDL_Texture, SDL_DestroyTexture> font_;
};

/// Use this in place of SDL_SetTextureScaleMode, which has a fault in SDL 2.26.
void set_scale_mode(SDL_Texture* texture, SDL_ScaleMode mode);

}  // namespace curio
