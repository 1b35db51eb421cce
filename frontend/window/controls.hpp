// Routes the user's input: shortcuts become actions, and keys, pad and mouse go to the guest when it has the focus.
#pragma once

#include <map>

#include "frontend/window/shell/shell.hpp"

namespace curio {

class Controls {
 public:
  explicit Controls(Shell& shell);

  /// Whether an event would go to ImGui, which must then draw.
  bool is_for_interface(const SDL_Event& event) const;
  void handle(const SDL_Event& event);

 private:
  /// A key, a mouse button, or a controller's button or stick direction. The first number is the device: `keyboard`,
  /// `mouse` or SDL's number of a controller.
  using Source = std::pair<int, int>;
  static constexpr int keyboard = -1;
  static constexpr int mouse = -2;

  void key_down(const SDL_KeyboardEvent& event);
  std::optional<Button> pad_button_for(const SDL_Keysym& key) const;
  void key_for_guest(const SDL_KeyboardEvent& event);
  void key_for_launcher(SDL_Keysym key);
  void type(const std::string& text);
  void mouse_button(const SDL_MouseButtonEvent& event);
  void point_at(int x, int y, bool anywhere);
  void controller_event(const SDL_Event& event);
  void press(Source source, Button button);
  void release(Source source);
  void release_device(int device);
  bool holds_mouse_button() const;
  bool guest_holds(Button button) const;
  bool guest_listens() const;
  bool over_guest(int x, int y) const;

  Shell& shell_;
  /// The sources that are down, each with the button that the guest got, or nothing if the launcher got the press.
  std::map<Source, std::optional<Button>> held_;
  std::map<Source, Action> held_actions_;
  std::map<SDL_JoystickID, Owned<SDL_GameController, SDL_GameControllerClose>> controllers_;
  std::optional<Point> pointer_;
  bool in_chord_ = false;  ///< The last key came with Ctrl or Alt, so its text is not meant to be typed.
};

}  // namespace curio
