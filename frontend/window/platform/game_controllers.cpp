#include "frontend/window/platform/game_controllers.hpp"

#include <algorithm>

namespace curio {
namespace {

std::string text_or_empty(const char* text) { return text != nullptr ? text : ""; }

}  // namespace

std::optional<SDL_JoystickID> GameControllers::open(int device) {
  const SDL_JoystickID id = SDL_JoystickGetDeviceInstanceID(device);
  SDL_GameController* const controller = open_.contains(id) ? nullptr : SDL_GameControllerOpen(device);
  if (controller == nullptr) return std::nullopt;
  open_[id].reset(controller);
  seat_waiting_controllers();
  return id;
}

void GameControllers::close(SDL_JoystickID id) {
  if (const std::optional<u8> player = player_of(id)) seats_[*player].id.reset();
  open_.erase(id);
  seat_waiting_controllers();
}

void GameControllers::give(SDL_JoystickID id, u8 player) {
  if (!open_.contains(id)) return;
  if (const std::optional<u8> former = player_of(id)) seats_[*former] = seats_[player];
  seats_[player] = seat_for(id);
  seat_waiting_controllers();
}

std::optional<u8> GameControllers::player_of(SDL_JoystickID id) const {
  for (u8 player = 0; player < player_count; ++player) {
    if (seats_[player].id == id) return player;
  }
  return std::nullopt;
}

std::string GameControllers::name_for(u8 player) const {
  const std::optional<SDL_JoystickID> id = controller_of(player);
  return id ? text_or_empty(SDL_GameControllerName(open_.at(*id).get())) : "";
}

GameControllers::Seat GameControllers::seat_for(SDL_JoystickID id) const {
  SDL_GameController* const controller = open_.at(id).get();
  const SDL_JoystickGUID make = SDL_JoystickGetGUID(SDL_GameControllerGetJoystick(controller));
  Seat seat{id, std::string(std::begin(make.data), std::end(make.data)), ""};
  seat.identity += text_or_empty(SDL_GameControllerGetSerial(controller));
#if SDL_VERSION_ATLEAST(2, 24, 0)
  seat.path = text_or_empty(SDL_GameControllerPath(controller));
#endif
  return seat;
}

// A new controller takes the seat of one that has left only if no other is free.
void GameControllers::seat_waiting_controllers() {
  enum class Fit : u8 { Taken, OfAnother, Unused, SameMake, SameDevice };
  for (const auto& [id, controller] : open_) {
    const Seat wanted = seat_for(id);
    const auto fit_of = [&](const Seat& seat) {
      if (seat.id) return Fit::Taken;
      if (seat.identity == wanted.identity) return seat.path == wanted.path ? Fit::SameDevice : Fit::SameMake;
      return seat.identity.empty() ? Fit::Unused : Fit::OfAnother;
    };
    Seat& best = *std::ranges::max_element(seats_, {}, fit_of);
    if (!player_of(id) && !best.id) best = wanted;
    // Some controllers show their number with lights.
    if (const std::optional<u8> player = player_of(id)) SDL_GameControllerSetPlayerIndex(controller.get(), *player);
  }
}

}  // namespace curio
