#include "frontend/window/platform/imgui_renderer.hpp"

#include "engine/base/error.hpp"
#include "engine/base/picture.hpp"
#include "frontend/window/platform/imgui_versions.hpp"

namespace curio {

ImguiRenderer::ImguiRenderer(SDL_Renderer* renderer) : renderer_(renderer) {
  ImGuiIO& io = ImGui::GetIO();
  io.BackendFlags |= ImGuiBackendFlags_RendererHasVtxOffset;
  unsigned char* pixels = nullptr;
  Size size;
  io.Fonts->GetTexDataAsRGBA32(&pixels, &size.width, &size.height);
  font_.reset(SDL_CreateTexture(renderer, SDL_PIXELFORMAT_RGBA32, SDL_TEXTUREACCESS_STATIC, size.width, size.height));
  if (!font_) throw Error("the window cannot draw its text: {}", SDL_GetError());
  SDL_UpdateTexture(font_.get(), nullptr, pixels, 4 * size.width);
  SDL_SetTextureBlendMode(font_.get(), SDL_BLENDMODE_BLEND);
  set_scale_mode(font_.get(), SDL_ScaleModeNearest);
  io.Fonts->SetTexID(imgui::name_of(font_.get()));
}

void ImguiRenderer::draw(const ImDrawData& frame) const {
  constexpr int stride = sizeof(ImDrawVert);
  const SDL_Rect whole{0, 0, static_cast<int>(frame.DisplaySize.x), static_cast<int>(frame.DisplaySize.y)};
  for (int index = 0; index < frame.CmdListsCount; ++index) {
    const ImDrawList& list = *frame.CmdLists[index];
    for (const ImDrawCmd& batch : list.CmdBuffer) {
      const ImVec4& edges = batch.ClipRect;
      const SDL_Rect wanted{static_cast<int>(edges.x), static_cast<int>(edges.y), static_cast<int>(edges.z - edges.x),
                            static_cast<int>(edges.w - edges.y)};
      SDL_Rect clip;
      if (batch.ElemCount == 0 || SDL_IntersectRect(&wanted, &whole, &clip) == SDL_FALSE) continue;
      SDL_RenderSetClipRect(renderer_, &clip);
      const ImDrawVert& first = list.VtxBuffer.Data[batch.VtxOffset];
      SDL_RenderGeometryRaw(renderer_, imgui::texture_named(batch.GetTexID()), &first.pos.x, stride,
                            reinterpret_cast<const SDL_Color*>(&first.col), stride, &first.uv.x, stride,
                            list.VtxBuffer.Size - static_cast<int>(batch.VtxOffset),
                            list.IdxBuffer.Data + batch.IdxOffset, static_cast<int>(batch.ElemCount),
                            sizeof(ImDrawIdx));
    }
  }
  SDL_RenderSetClipRect(renderer_, nullptr);
}

void set_scale_mode(SDL_Texture* texture, SDL_ScaleMode mode) {
  SDL_SetTextureScaleMode(texture, mode);
  // SDL 2.26's OpenGL renderers bind the texture for that, and go on as if the last one were still bound.
  SDL_GL_UnbindTexture(texture);
}

}  // namespace curio
