#pragma once

#include <optional>
#include <string>

#include "frontend/window/platform/imgui_input.hpp"
#include "frontend/window/platform/imgui_renderer.hpp"
#include "frontend/window/platform/video.hpp"

namespace curio {

/// The window, its renderer and ImGui. All positions are in the renderer's pixels, also on a high-density display.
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
  /// The size to open with next time, if it is not the one of this time. Filling the screen does not change it.
  std::optional<Size> chosen_size(int interface_scale) const;
  /// Not while it is minimised or hidden.
  bool is_in_sight() const { return !has_flags(SDL_WINDOW_MINIMIZED | SDL_WINDOW_HIDDEN); }
  /// The largest scale of the interface that the window has room for.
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
  int stretch_for(int interface_scale) const;
  void note_resizing(Size size);
  int density() const;
  int natural_scale() const;

  Video video_;
  Owned<SDL_Window, SDL_DestroyWindow> window_;
  Owned<SDL_Renderer, SDL_DestroyRenderer> renderer_;
  Owned<ImGuiContext, ImGui::DestroyContext> context_;
  std::unique_ptr<ImguiInput> input_;
  std::unique_ptr<ImguiRenderer> painter_;
  int natural_scale_ = 1;
  int scale_ = 0;
  Size first_size_;  ///< Before the interface's scale.
  Size free_size_;   ///< In points: the last at which it did not fill the screen.
};

}  // namespace curio
