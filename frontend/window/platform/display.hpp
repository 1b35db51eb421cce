// The window itself: its size and scale, its renderer, and the start and end of each of ImGui's frames.
#pragma once

#include <optional>
#include <string>

#include "frontend/window/platform/imgui_input.hpp"
#include "frontend/window/platform/imgui_renderer.hpp"
#include "frontend/window/platform/video.hpp"

namespace curio {

/// All positions are in the renderer's pixels, also on a high-density display.
class Display {
 public:
  /// `size` is before the interface's scale. Without one, the screen decides. Throws if there is no display.
  Display(std::optional<Size> size, int interface_scale);

  /// Hands an event to ImGui, and follows the size of the window.
  void feed(SDL_Event event);
  ImguiInput& input() { return *input_; }
  void begin_frame(int interface_scale);
  void end_frame();

  Point to_pixels(int x, int y) const;
  /// Returns the size to open with next time, or nothing if the user has not resized the window. Maximising the window
  /// or going to full screen does not count.
  std::optional<Size> chosen_size(int interface_scale) const;
  /// Whether the window is neither minimised nor hidden.
  bool is_visible() const { return !has_flags(SDL_WINDOW_MINIMIZED | SDL_WINDOW_HIDDEN); }
  /// Returns the largest scale of the interface that the window has room for.
  int largest_scale() const;
  bool is_full_screen() const { return has_flags(SDL_WINDOW_FULLSCREEN); }
  void toggle_full_screen() {
    SDL_SetWindowFullscreen(window_.get(), is_full_screen() ? 0 : SDL_WINDOW_FULLSCREEN_DESKTOP);
  }
  void set_title(const std::string& title) { SDL_SetWindowTitle(window_.get(), title.c_str()); }
  SDL_Renderer* renderer() const { return renderer_.get(); }

 private:
  bool has_flags(u32 any) const { return (SDL_GetWindowFlags(window_.get()) & any) != 0; }
  bool fills_screen() const { return has_flags(SDL_WINDOW_FULLSCREEN | SDL_WINDOW_MAXIMIZED); }
  Size point_size() const;
  Size pixel_size() const;
  Size usable_screen() const;
  /// Returns by how much the window's size in points must grow for a scale of the interface.
  int stretch_for(int interface_scale) const;
  void note_resizing(Size size);
  /// Returns the number of pixels in a point.
  int density() const;
  /// Returns the scale of the interface that suits the display.
  int natural_scale() const;

  Video video_;
  Owned<SDL_Window, SDL_DestroyWindow> window_;
  Owned<SDL_Renderer, SDL_DestroyRenderer> renderer_;
  Owned<ImGuiContext, ImGui::DestroyContext> context_;
  std::unique_ptr<ImguiInput> input_;
  std::unique_ptr<ImguiRenderer> painter_;
  int natural_scale_ = 1;
  int scale_ = 0;
  Size first_size_;  ///< The size that the window opened with, before the interface's scale.
  Size free_size_;   ///< The last size, in points, at which the window did not fill the screen.
};

}  // namespace curio
