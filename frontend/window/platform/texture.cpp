#include "frontend/window/platform/texture.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace curio {

void Texture::load(const Display& display, const Bitmap& bitmap) {
  if (!texture_ || size_ != bitmap.size) {
    renderer_ = display.renderer();
    size_ = bitmap.size;
    enlargements_.clear();
    texture_.reset(
        SDL_CreateTexture(renderer_, SDL_PIXELFORMAT_RGBA32, SDL_TEXTUREACCESS_STREAMING, size_.width, size_.height));
  }
  if (texture_) SDL_UpdateTexture(texture_.get(), nullptr, bitmap.pixels.data(), 4 * size_.width);
  for (auto& [factor, enlargement] : enlargements_) enlargement.is_stale = true;
}

SDL_Texture* Texture::enlarged_by(int factor) {
  const int frame = ImGui::GetFrameCount();
  Enlargement& wanted = enlargements_[factor];
  wanted.last_frame = frame;
  std::erase_if(enlargements_, [&](const auto& entry) { return entry.second.last_frame < frame - 1; });
  if (!wanted.texture) {
    wanted.texture.reset(SDL_CreateTexture(renderer_, SDL_PIXELFORMAT_ARGB8888, SDL_TEXTUREACCESS_TARGET,
                                           factor * size_.width, factor * size_.height));
  }
  if (wanted.texture && std::exchange(wanted.is_stale, false)) {
    set_scale_mode(texture_.get(), SDL_ScaleModeNearest);
    SDL_SetRenderTarget(renderer_, wanted.texture.get());
    SDL_RenderCopy(renderer_, texture_.get(), nullptr, nullptr);
    SDL_SetRenderTarget(renderer_, nullptr);
  }
  return wanted.texture.get();
}

// Between whole scales, the nearest pixel would make some columns wider than others, and smoothing would blur them all.
// So the picture grows to the next whole scale and shrinks from there, which blends only where two pixels meet.
void Texture::draw(ImVec2 corner, ImVec2 extent, std::optional<Size> part) {
  if (!texture_) return;
  const Size shown = part.value_or(size_);
  const int factor = (static_cast<int>(extent.x) + shown.width - 1) / shown.width;
  const bool whole = factor * shown.width == static_cast<int>(extent.x);
  SDL_Texture* const enlarged = whole || factor <= 1 ? nullptr : enlarged_by(factor);
  SDL_Texture* const source = enlarged != nullptr ? enlarged : texture_.get();
  set_scale_mode(source, enlarged != nullptr || (!whole && factor <= 1) ? SDL_ScaleModeLinear : SDL_ScaleModeNearest);
  const auto share = [](int some, int all) { return static_cast<float>(some) / static_cast<float>(all); };
  ImGui::GetWindowDrawList()->AddImage(imgui::name_of(source), corner, {corner.x + extent.x, corner.y + extent.y},
                                       {0, 0}, {share(shown.width, size_.width), share(shown.height, size_.height)});
}

void Texture::draw_within(ImVec2 corner, ImVec2 box) {
  ImGui::GetWindowDrawList()->AddRectFilled(corner, {corner.x + box.x, corner.y + box.y}, IM_COL32_BLACK);
  if (!texture_) return;
  const float scale = std::min(box.x / static_cast<float>(size_.width), box.y / static_cast<float>(size_.height));
  const ImVec2 extent{std::floor(static_cast<float>(size_.width) * scale),
                      std::floor(static_cast<float>(size_.height) * scale)};
  draw({corner.x + std::floor((box.x - extent.x) / 2), corner.y + std::floor((box.y - extent.y) / 2)}, extent);
}

}  // namespace curio
