#pragma once

#include <SDL.h>
#include <imgui.h>

#include <memory>
#include <optional>
#include <string>

#include "engine/base/picture.hpp"

namespace curio {

/// Owns something of SDL's or ImGui's.
template <class T, auto destroy>
using Owned = std::unique_ptr<T, std::integral_constant<decltype(destroy), destroy>>;

/// The window, its renderer and ImGui. All positions are in the renderer's pixels, also on a high-density display.
class Display {
 public:
  /// Whether the environment says where a window should go.
  static bool is_named();

  /// Throws if there is no display.
  Display(Size size, int interface_scale);
  Display(const Display&) = delete;
  Display& operator=(const Display&) = delete;
  ~Display();

  /// Whether an event must wait for the next frame, since ImGui looks at keys and buttons only once in each.
  bool must_wait(const SDL_Event& event) const;
  void feed(const SDL_Event& event);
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
  int natural_scale_ = 1;
  int scale_ = 0;
  ImVec2 pointer_{-FLT_MAX, -FLT_MAX};
  u32 buttons_ = 0;
  u16 modifiers_ = 0;
  bool fed_press_ = false;
  bool fed_motion_ = false;
  bool fed_text_ = false;
};

/// A picture on the renderer.
class Texture {
 public:
  void load(const Display& display, const Bitmap& bitmap);
  /// Draws it into the current ImGui window: with sharp pixels at a whole scale or a large one, and smoothly otherwise.
  /// `part` is the size of the top left corner that shows, if not all does.
  void draw(ImVec2 corner, ImVec2 extent, std::optional<Size> part = {}) const;
  /// The same, as large as it fits in the middle of a black box.
  void draw_within(ImVec2 corner, ImVec2 box) const;
  explicit operator bool() const { return texture_ != nullptr; }

 private:
  Owned<SDL_Texture, SDL_DestroyTexture> texture_;
  Size size_;
};

}  // namespace curio
