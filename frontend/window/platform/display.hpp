#pragma once

#include <optional>
#include <string>

#include "frontend/window/platform/imgui_input.hpp"
#include "frontend/window/platform/imgui_renderer.hpp"

namespace curio {

/// The window, its renderer and ImGui. All positions are in the renderer's pixels, also on a high-density display.
class Display {
 public:
  /// Whether the environment says where a window should go.
  static bool is_named();

  /// Throws if there is no display.
  Display(Size size, int interface_scale);

  /// Hands an event to ImGui.
  void feed(SDL_Event event);
  ImguiInput& input() { return *input_; }
  void begin_frame(int interface_scale);
  void end_frame();

  Point to_pixels(int x, int y) const;
  /// The window's size before the interface's scale, or nothing while it fills the screen.
  std::optional<Size> plain_size() const;
  /// The largest scale of the interface that the window has room for.
  int largest_scale() const;
  bool is_full_screen() const { return (SDL_GetWindowFlags(window_.get()) & SDL_WINDOW_FULLSCREEN) != 0; }
  void toggle_full_screen() {
    SDL_SetWindowFullscreen(window_.get(), is_full_screen() ? 0 : SDL_WINDOW_FULLSCREEN_DESKTOP);
  }
  void set_title(const std::string& title) { SDL_SetWindowTitle(window_.get(), title.c_str()); }
  SDL_Renderer* renderer() const { return renderer_.get(); }

 private:
  struct Video {
    Video();
    Video(const Video&) = delete;
    Video& operator=(const Video&) = delete;
    ~Video() { SDL_Quit(); }
  };

  Size pixel_size() const;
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
};

}  // namespace curio
