#include "frontend/window/platform/display.hpp"

#include <algorithm>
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
  input_ = std::make_unique<ImguiInput>();
  painter_ = std::make_unique<ImguiRenderer>(renderer_.get());
  SDL_ShowWindow(window_.get());
  // Only the window manager knows how much room its frame leaves.
  if (size.height * stretch >= room.h) SDL_MaximizeWindow(window_.get());
  SDL_StartTextInput();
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

void Display::feed(SDL_Event event) {
  if (event.type == SDL_MOUSEMOTION) {
    const Point at = to_pixels(event.motion.x, event.motion.y);
    event.motion.x = at.x;
    event.motion.y = at.y;
  }
  input_->feed(event);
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
  ImGui::GetIO().DisplaySize = {static_cast<float>(size.width), static_cast<float>(size.height)};
  input_->begin_frame();
  ImGui::NewFrame();
}

void Display::end_frame() {
  ImGui::Render();
  SDL_SetRenderDrawColor(renderer_.get(), theme::background & 0xFF, theme::background >> 8 & 0xFF,
                         theme::background >> 16 & 0xFF, 255);
  SDL_RenderClear(renderer_.get());
  painter_->draw(*ImGui::GetDrawData());
  SDL_RenderPresent(renderer_.get());
}

}  // namespace curio
