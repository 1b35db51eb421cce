#include "frontend/window/platform/display.hpp"

#include <imgui_impl_sdl.h>
#include <imgui_impl_sdlrenderer.h>

#include <algorithm>
#include <cmath>
#include <utility>

#include "engine/base/embedded.hpp"
#include "engine/base/error.hpp"
#include "engine/base/text.hpp"
#include "frontend/window/platform/load_sdl.hpp"
#include "frontend/window/platform/theme.hpp"

namespace curio {
namespace {

constexpr Size smallest_window{640, 420};

bool is_set(const char* variable) {
  const char* value = std::getenv(variable);
  return value != nullptr && value[0] != '\0';
}

[[noreturn]] void fail_to_open(std::string_view cause) {
  throw Error("there is no display to open a window on ({}); --headless runs a program without one", cause);
}

void set_scale_mode(SDL_Texture* texture, SDL_ScaleMode mode) {
  SDL_SetTextureScaleMode(texture, mode);
  // SDL 2.26's OpenGL renderers bind the texture for that, and go on as if the last one were still bound.
  SDL_GL_UnbindTexture(texture);
}

void set_icon(SDL_Window* window) {
  Bitmap icon = shrink_to_fit(decode_png(find_embedded(embedded_assets(), "icon.png").value()), {256, 256});
  const Owned<SDL_Surface, SDL_FreeSurface> surface(SDL_CreateRGBSurfaceWithFormatFrom(
      icon.pixels.data(), icon.size.width, icon.size.height, 32, 4 * icon.size.width, SDL_PIXELFORMAT_RGBA32));
  if (surface) SDL_SetWindowIcon(window, surface.get());
}

}  // namespace

bool Display::is_named() { return is_set("SDL_VIDEODRIVER") || is_set("DISPLAY") || is_set("WAYLAND_DISPLAY"); }

Display::Video::Video() {
  if (!is_named()) fail_to_open("DISPLAY is not set");
  load_sdl();
  SDL_SetHint(SDL_HINT_VIDEO_X11_NET_WM_BYPASS_COMPOSITOR, "0");
  SDL_SetHint(SDL_HINT_VIDEO_ALLOW_SCREENSAVER, "1");
  SDL_SetHint(SDL_HINT_MOUSE_FOCUS_CLICKTHROUGH, "1");
  // Left to itself, SDL falls back on a driver that shows nothing.
  if (!is_set("SDL_VIDEODRIVER")) SDL_SetHint(SDL_HINT_VIDEODRIVER, is_set("WAYLAND_DISPLAY") ? "x11,wayland" : "x11");
  if (SDL_Init(SDL_INIT_VIDEO) != 0) fail_to_open(SDL_GetError());
}

Display::Display(Size size, int interface_scale) {
  window_.reset(SDL_CreateWindow("Curio", SDL_WINDOWPOS_CENTERED, SDL_WINDOWPOS_CENTERED, size.width, size.height,
                                 SDL_WINDOW_RESIZABLE | SDL_WINDOW_ALLOW_HIGHDPI | SDL_WINDOW_HIDDEN));
  if (window_) renderer_.reset(SDL_CreateRenderer(window_.get(), -1, SDL_RENDERER_PRESENTVSYNC));
  if (!renderer_) fail_to_open(SDL_GetError());

  natural_scale_ = natural_scale();
  const int stretch = std::max(1, (interface_scale != 0 ? interface_scale : natural_scale_) / density());
  SDL_Rect room{0, 0, size.width, size.height};
  SDL_GetDisplayUsableBounds(0, &room);
  SDL_SetWindowMinimumSize(window_.get(), smallest_window.width, smallest_window.height);
  SDL_SetWindowSize(window_.get(), std::min(size.width * stretch, room.w), std::min(size.height * stretch, room.h));
  SDL_SetWindowPosition(window_.get(), SDL_WINDOWPOS_CENTERED, SDL_WINDOWPOS_CENTERED);
  set_icon(window_.get());

  context_.reset(ImGui::CreateContext());
  ImGui::GetIO().IniFilename = nullptr;
  load_interface_font();
  ImGui_ImplSDL2_InitForSDLRenderer(window_.get());
  ImGui_ImplSDLRenderer_Init(renderer_.get());
  ImGui_ImplSDLRenderer_CreateDeviceObjects();
  set_scale_mode(static_cast<SDL_Texture*>(ImGui::GetIO().Fonts->TexID), SDL_ScaleModeNearest);
  SDL_ShowWindow(window_.get());
  // Only the window manager knows how much room its frame leaves.
  if (size.height * stretch >= room.h) SDL_MaximizeWindow(window_.get());
  SDL_StartTextInput();
}

Display::~Display() {
  ImGui_ImplSDLRenderer_Shutdown();
  ImGui_ImplSDL2_Shutdown();
}

Size Display::pixel_size() const {
  Size size;
  SDL_GetRendererOutputSize(renderer_.get(), &size.width, &size.height);
  return size;
}

Point Display::to_pixels(int x, int y) const {
  Size points;
  SDL_GetWindowSize(window_.get(), &points.width, &points.height);
  const Size pixels = pixel_size();
  return {x * pixels.width / std::max(points.width, 1), y * pixels.height / std::max(points.height, 1)};
}

int Display::density() const { return std::max(1, (to_pixels(100, 0).x + 50) / 100); }

// X11 has no scale of its own, so the desktop's variable is asked, and then the size of the screen.
int Display::natural_scale() const {
  if (density() > 1) return density();
  if (is_set("GDK_SCALE"))
    return static_cast<int>(std::clamp<u64>(parse_number(std::getenv("GDK_SCALE")).value_or(1), 1, 4));
  SDL_Rect screen{};
  float dots_per_inch = 0;
  SDL_GetDisplayBounds(0, &screen);
  SDL_GetDisplayDPI(0, &dots_per_inch, nullptr, nullptr);
  return screen.h >= 1800 || (screen.h >= 1440 && dots_per_inch >= 160) ? 2 : 1;
}

std::optional<Size> Display::plain_size() const {
  if ((SDL_GetWindowFlags(window_.get()) & (SDL_WINDOW_FULLSCREEN | SDL_WINDOW_MAXIMIZED)) != 0 || scale_ == 0)
    return std::nullopt;
  return Size{pixel_size().width / scale_, pixel_size().height / scale_};
}

bool Display::must_wait(const SDL_Event& event) const {
  switch (event.type) {
    case SDL_KEYDOWN: return fed_press_ || fed_text_;
    case SDL_MOUSEBUTTONDOWN: return fed_press_ || fed_motion_;
    case SDL_KEYUP:
    case SDL_MOUSEBUTTONUP:
    case SDL_MOUSEMOTION:
    case SDL_TEXTINPUT: return fed_press_;
    default: return false;
  }
}

void Display::feed(const SDL_Event& event) {
  ImGui_ImplSDL2_ProcessEvent(&event);
  if (event.type == SDL_KEYDOWN || event.type == SDL_KEYUP) modifiers_ = event.key.keysym.mod;
  if (event.type == SDL_MOUSEMOTION) {
    const Point at = to_pixels(event.motion.x, event.motion.y);
    pointer_ = {static_cast<float>(at.x), static_cast<float>(at.y)};
  }
  if (event.type == SDL_MOUSEBUTTONDOWN) buttons_ |= SDL_BUTTON(event.button.button % 32U);
  if (event.type == SDL_MOUSEBUTTONUP) buttons_ &= ~SDL_BUTTON(event.button.button % 32U);
  if (event.type == SDL_WINDOWEVENT && event.window.event == SDL_WINDOWEVENT_LEAVE && buttons_ == 0)
    pointer_ = {-FLT_MAX, -FLT_MAX};
  fed_motion_ = fed_motion_ || event.type == SDL_MOUSEMOTION;
  fed_text_ = fed_text_ || event.type == SDL_TEXTINPUT;
  fed_press_ =
      fed_press_ || event.type == SDL_KEYDOWN || event.type == SDL_MOUSEBUTTONDOWN || event.type == SDL_MOUSEBUTTONUP;
}

int Display::largest_scale() const {
  const Size size = pixel_size();
  return std::max(1, std::min(size.width / smallest_window.width, size.height / smallest_window.height));
}

void Display::begin_frame(int interface_scale) {
  const Size size = pixel_size();
  const int scale =
      std::min(interface_scale != 0 ? interface_scale : std::max(natural_scale_, density()), largest_scale());
  if (std::exchange(scale_, scale) != scale) apply_theme(scale);
  ImGui_ImplSDLRenderer_NewFrame();
  ImGui_ImplSDL2_NewFrame();
  // The back end samples the devices as they are now; the events say how they were.
  ImGuiIO& io = ImGui::GetIO();
  io.DisplaySize = {static_cast<float>(size.width), static_cast<float>(size.height)};
  io.DisplayFramebufferScale = {1, 1};
  io.MousePos = pointer_;
  io.MouseDown[0] = (buttons_ & SDL_BUTTON_LMASK) != 0;
  io.MouseDown[1] = (buttons_ & SDL_BUTTON_RMASK) != 0;
  io.MouseDown[2] = (buttons_ & SDL_BUTTON_MMASK) != 0;
  io.KeyCtrl = (modifiers_ & KMOD_CTRL) != 0;
  io.KeyShift = (modifiers_ & KMOD_SHIFT) != 0;
  io.KeyAlt = (modifiers_ & KMOD_LALT) != 0;
  fed_press_ = fed_motion_ = fed_text_ = false;
  ImGui::NewFrame();
}

void Display::end_frame() {
  ImGui::Render();
  SDL_SetRenderDrawColor(renderer_.get(), theme::background & 0xFF, theme::background >> 8 & 0xFF,
                         theme::background >> 16 & 0xFF, 255);
  SDL_RenderClear(renderer_.get());

  ImGui_ImplSDLRenderer_RenderDrawData(ImGui::GetDrawData());
  SDL_RenderPresent(renderer_.get());
}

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
  ImGui::GetWindowDrawList()->AddImage(texture_.get(), corner, {corner.x + extent.x, corner.y + extent.y}, {0, 0},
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
