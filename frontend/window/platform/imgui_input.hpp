// Tells ImGui of the keyboard and the mouse, and lends it the clipboard and the pointer's shape.
#pragma once

#include <chrono>
#include <map>
#include <optional>

#include "engine/base/picture.hpp"
#include "frontend/window/platform/imgui_versions.hpp"
#include "frontend/window/platform/owned.hpp"

namespace curio {

/// ImGui's own SDL back end will not do. It names keys by their US positions, samples the devices as they are now
/// rather than as the events had them, and Debian ships it only among the documentation.
class ImguiInput {
 public:
  ImguiInput();
  ImguiInput(const ImguiInput&) = delete;
  ImguiInput& operator=(const ImguiInput&) = delete;
  ~ImguiInput() = default;

  /// Whether an event must wait for the next frame, since ImGui looks at keys and buttons only once in each.
  bool must_wait(const SDL_Event& event) const;
  /// Hands an event to ImGui. The pointer's position in it must be in pixels.
  void feed(const SDL_Event& event);
  /// Call this for every key event, also for one that goes to the guest.
  void note_modifiers(u16 modifiers) { modifiers_ = modifiers; }
  void begin_frame();

  bool holds_key(SDL_Scancode key) const { return keys_.contains(key); }
  bool holds_any_key() const { return !keys_.empty(); }
  bool holds_ctrl() const { return (modifiers_ & KMOD_CTRL) != 0; }
  bool holds_button() const { return buttons_ != imgui::MouseButtons{}; }
  /// Returns the pointer's position, or nothing while it is outside the window.
  std::optional<Point> pointer() const { return pointer_; }

  /// The text lasts until the next call.
  const char* read_clipboard();
  static void write_clipboard(const char* text) { SDL_SetClipboardText(text); }

 private:
  void feed_key(const SDL_KeyboardEvent& event);
  void feed_button(const SDL_MouseButtonEvent& event);
  void shape_pointer();

  /// What has been fed since the last frame.
  struct Fed {
    bool press = false;  ///< A key went down, a mouse button changed or the wheel turned.
    bool motion = false;
    bool typing = false;  ///< Text came, or a key was released.
    ImVec2 wheel;
  };

  Fed fed_;
  std::map<SDL_Scancode, ImGuiKey> keys_;  ///< The keys that are down, with what each meant when it went down.
  u16 modifiers_ = 0;
  imgui::MouseButtons buttons_{};
  std::optional<Point> pointer_;
  std::chrono::steady_clock::time_point last_frame_ = std::chrono::steady_clock::now();
  ImGuiMouseCursor shape_ = ImGuiMouseCursor_Arrow;
  Owned<SDL_Cursor, SDL_FreeCursor> cursor_;
  Owned<char, SDL_free> clipboard_;
};

}  // namespace curio
