#include "frontend/window/platform/texture.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace curio {

void Texture::load(const Display& display, const Bitmap& bitmap) {
  if (!texture_ || std::exchange(size_, bitmap.size) != bitmap.size) {
    size_ = bitmap.size;
    texture_.reset(SDL_CreateTexture(display.renderer(), SDL_PIXELFORMAT_RGBA32, SDL_TEXTUREACCESS_STREAMING,
                                     size_.width, size_.height));
  }
  if (texture_) SDL_UpdateTexture(texture_.get(), nullptr, bitmap.pixels.data(), 4 * size_.width);
}

void Texture::draw(ImVec2 corner, ImVec2 extent, std::optional<Size> part) const {
  if (!texture_) return;
  const Size shown = part.value_or(size_);
  const bool sharp = static_cast<int>(extent.x) % shown.width == 0 || static_cast<int>(extent.x) >= 2 * shown.width;
  const auto share = [](int some, int all) { return static_cast<float>(some) / static_cast<float>(all); };
  set_scale_mode(texture_.get(), sharp ? SDL_ScaleModeNearest : SDL_ScaleModeLinear);
  ImGui::GetWindowDrawList()->AddImage(imgui::name_of(texture_.get()), corner,
                                       {corner.x + extent.x, corner.y + extent.y}, {0, 0},
                                       {share(shown.width, size_.width), share(shown.height, size_.height)});
}

void Texture::draw_within(ImVec2 corner, ImVec2 box) const {
  ImGui::GetWindowDrawList()->AddRectFilled(corner, {corner.x + box.x, corner.y + box.y}, IM_COL32_BLACK);
  if (!texture_) return;
  const float scale = std::min(box.x / static_cast<float>(size_.width), box.y / static_cast<float>(size_.height));
  const ImVec2 extent{std::floor(static_cast<float>(size_.width) * scale),
                      std::floor(static_cast<float>(size_.height) * scale)};
  draw({corner.x + std::floor((box.x - extent.x) / 2), corner.y + std::floor((box.y - extent.y) / 2)}, extent);
}

}  // namespace curio
