// Routes the user's input: shortcuts become actions, and keys, pad and mouse go to the guest when it has the focus.
#pragma once

#include "frontend/window/controller_input.hpp"

namespace curio {

class Controls {
 public:
  explicit Controls(Shell& shell) : shell_(shell) {}

  /// Whether an event would go to ImGui, which must then draw.
  bool is_for_interface(const SDL_Event& event) const;
  void handle(const SDL_Event& event);

 private:
  void key_down(const SDL_KeyboardEvent& event);
  void key_up(SDL_Scancode position);
  std::optional<InputEvent> pad_press_for(const SDL_Keysym& key) const;
  void key_for_guest(const SDL_KeyboardEvent& event);
  void key_for_launcher(SDL_Keysym key);
  void type(const std::string& text);
  void mouse_button(const SDL_MouseButtonEvent& event);
  void point_at(int x, int y, bool anywhere);
  bool over_guest(int x, int y) const;

  Shell& shell_;
  HeldSources held_{shell_};
  ControllerInput controller_input_{shell_, held_};
  std::optional<Point> pointer_;
  bool in_chord_ = false;  ///< The last key came with Ctrl or Alt, so its text is not meant to be typed.
};

}  // namespace curio
