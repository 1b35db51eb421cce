// Turns the events of game controllers into the buttons of their players, and into joining and leaving.
#pragma once

#include "frontend/window/held_sources.hpp"

namespace curio {

class ControllerInput {
 public:
  ControllerInput(Shell& shell, HeldSources& held) : shell_(shell), held_(held) {}

  /// Ignores any event that is not a controller's.
  void handle(const SDL_Event& event);

 private:
  void add(int device);
  void remove(SDL_JoystickID id);
  /// Tells the guest which players have got or lost a controller.
  void announce_players();
  void follow_axis(const SDL_ControllerAxisEvent& event);
  /// `part` is as in `Settings::controller_buttons`.
  void part_went_down(SDL_JoystickID id, int part);
  void press(HeldSources::Source source, Button button);
  void assign(const AwaitedControl& awaited, SDL_JoystickID id, int part);

  Shell& shell_;
  HeldSources& held_;
  std::array<bool, player_count> is_announced_{};
};

}  // namespace curio
