#include "frontend/window/platform/display.hpp"

#include <algorithm>
#include <utility>

#include "engine/base/embedded.hpp"
#include "engine/base/text.hpp"
#include "engine/host/user_folders.hpp"
#include "frontend/window/platform/theme.hpp"
#include "frontend/window/settings/settings.hpp"

namespace curio {
namespace {

constexpr Size smallest_window{640, 420};
/// A window manager need not respect the smallest size. In a window below this size, the interface is cut off.
constexpr Size smallest_layout{320, 240};
/// This has room for the card's picture at double size, with the menu bar and the status line.
constexpr Size large_window{1600, 1004};
/// This is more than a window's frame and title take.
constexpr int frame_allowance = 40;

Size divided(Size size, int divisor) { return {std::max(1, size.width / divisor), std::max(1, size.height / divisor)}; }

void set_icon(SDL_Window* window) {
  Bitmap icon = shrink_to_fit(decode_png(find_embedded(embedded_assets(), "icon.png").value()), {256, 256});
  const Owned<SDL_Surface, SDL_FreeSurface> surface(SDL_CreateRGBSurfaceWithFormatFrom(
      icon.pixels.data(), icon.size.width, icon.size.height, 32, 4 * icon.size.width, SDL_PIXELFORMAT_RGBA32));
  if (surface) SDL_SetWindowIcon(window, surface.get());
}

}  // namespace

Display::Display(std::optional<Size> size, int interface_scale) {
  const Size trial = size.value_or(Settings::default_window);
  window_.reset(SDL_CreateWindow("Curio", SDL_WINDOWPOS_CENTERED, SDL_WINDOWPOS_CENTERED, trial.width, trial.height,
                                 SDL_WINDOW_RESIZABLE | SDL_WINDOW_ALLOW_HIGHDPI | SDL_WINDOW_HIDDEN));
  if (window_) renderer_.reset(SDL_CreateRenderer(window_.get(), -1, SDL_RENDERER_PRESENTVSYNC));
  if (!renderer_) Video::fail(SDL_GetError());

  natural_scale_ = natural_scale();
  const int stretch = stretch_for(interface_scale);
  const Size room = usable_screen();
  const bool roomy =
      large_window.width * stretch <= room.width && large_window.height * stretch + frame_allowance <= room.height;
  const Size wanted = size.value_or(roomy ? large_window : Settings::default_window);
  SDL_SetWindowMinimumSize(window_.get(), smallest_window.width, smallest_window.height);
  SDL_SetWindowSize(window_.get(), std::min(wanted.width * stretch, room.width),
                    std::min(wanted.height * stretch, room.height));
  free_size_ = point_size();
  first_size_ = divided(free_size_, stretch);
  SDL_SetWindowPosition(window_.get(), SDL_WINDOWPOS_CENTERED, SDL_WINDOWPOS_CENTERED);
  set_icon(window_.get());

  context_.reset(ImGui::CreateContext());
  ImGui::GetIO().IniFilename = nullptr;
  load_interface_font();
  input_ = std::make_unique<ImguiInput>();
  painter_ = std::make_unique<ImguiRenderer>(renderer_.get());
  SDL_ShowWindow(window_.get());
  // Only the window manager knows how much room its frame leaves.
  if (wanted.height * stretch >= room.height) SDL_MaximizeWindow(window_.get());
  SDL_StartTextInput();
}

Size Display::point_size() const {
  Size size;
  SDL_GetWindowSize(window_.get(), &size.width, &size.height);
  return size;
}

Size Display::usable_screen() const {
  SDL_Rect room{0, 0, Settings::default_window.width, Settings::default_window.height};
  SDL_GetDisplayUsableBounds(std::max(0, SDL_GetWindowDisplayIndex(window_.get())), &room);
  return {room.w, room.h};
}

int Display::stretch_for(int interface_scale) const {
  return std::max(1, (interface_scale != 0 ? interface_scale : natural_scale_) / density());
}

Size Display::pixel_size() const {
  Size size;
  SDL_GetRendererOutputSize(renderer_.get(), &size.width, &size.height);
  return size;
}

Point Display::to_pixels(int x, int y) const {
  const Size points = point_size();
  const Size pixels = pixel_size();
  return {x * pixels.width / std::max(points.width, 1), y * pixels.height / std::max(points.height, 1)};
}

int Display::density() const { return std::max(1, (to_pixels(100, 0).x + 50) / 100); }

// X11 has no scale of its own, so the desktop's variable is asked, and then the size of the screen.
int Display::natural_scale() const {
  if (density() > 1) return density();
  if (const std::string scale = environment_variable("GDK_SCALE"); !scale.empty())
    return static_cast<int>(std::clamp<u64>(parse_number(scale).value_or(1), 1, 4));
  SDL_Rect screen{};
  float dots_per_inch = 0;
  SDL_GetDisplayBounds(0, &screen);
  SDL_GetDisplayDPI(0, &dots_per_inch, nullptr, nullptr);
  return screen.h >= 1800 || (screen.h >= 1440 && dots_per_inch >= 160) ? 2 : 1;
}

std::optional<Size> Display::chosen_size(int interface_scale) const {
  const Size size = divided(fills_screen() ? free_size_ : point_size(), stretch_for(interface_scale));
  return size == first_size_ ? std::nullopt : std::optional(size);
}

// A window manager may resize the window before it says that it has maximised it.
void Display::note_resizing(Size size) {
  const Size room = usable_screen();
  const bool nearly_fills =
      size.width + frame_allowance >= room.width && size.height + 2 * frame_allowance >= room.height;
  if (!fills_screen() && !nearly_fills) free_size_ = size;
}

void Display::feed(SDL_Event event) {
  if (event.type == SDL_WINDOWEVENT && event.window.event == SDL_WINDOWEVENT_SIZE_CHANGED)
    note_resizing({event.window.data1, event.window.data2});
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
  ImGui::GetIO().DisplaySize = {static_cast<float>(std::max(size.width, smallest_layout.width)),
                                static_cast<float>(std::max(size.height, smallest_layout.height))};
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
