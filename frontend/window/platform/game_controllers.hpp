// The game controllers that are plugged in, and which player has each.
#pragma once

#include <SDL.h>

#include <map>

#include "engine/hardware/machine/input_event.hpp"
#include "frontend/window/platform/owned.hpp"

namespace curio {

/// A controller keeps its player while others come and go, and gets the same one back if it returns.
class GameControllers {
 public:
  GameControllers() { SDL_InitSubSystem(SDL_INIT_GAMECONTROLLER); }

  /// Opens the controller with SDL's index of a device. Returns nothing if that fails, or if it is open already.
  std::optional<SDL_JoystickID> open(int device);
  /// Closes a controller. One that had no player takes its place.
  void close(SDL_JoystickID id);
  /// Gives a controller to a player, whose own goes to the player that had it.
  void give(SDL_JoystickID id, u8 player);

  /// Returns nothing for a fifth controller.
  std::optional<u8> player_of(SDL_JoystickID id) const;
  std::optional<SDL_JoystickID> controller_of(u8 player) const { return seats_[player].id; }
  /// The name comes from the device, and may be any text.
  std::string name_for(u8 player) const;

 private:
  /// A player's controller, or the one that the player had last.
  struct Seat {
    std::optional<SDL_JoystickID> id;
    std::string identity;  ///< The make, and the serial number if there is one. Empty if the seat was never used.
    std::string path;      ///< The device's file, which may tell two of one make apart.
  };

  Seat seat_for(SDL_JoystickID id) const;
  void seat_waiting_controllers();

  std::map<SDL_JoystickID, Owned<SDL_GameController, SDL_GameControllerClose>> open_;
  std::array<Seat, player_count> seats_;
};

}  // namespace curio
