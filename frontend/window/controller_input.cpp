#include "frontend/window/controller_input.hpp"

#include <algorithm>

namespace curio {

void ControllerInput::handle(const SDL_Event& event) {
  switch (event.type) {
    case SDL_CONTROLLERDEVICEADDED: return add(event.cdevice.which);
    case SDL_CONTROLLERDEVICEREMOVED: return remove(event.cdevice.which);
    case SDL_CONTROLLERBUTTONDOWN: return part_went_down(event.cbutton.which, event.cbutton.button);
    case SDL_CONTROLLERBUTTONUP: return held_.release({event.cbutton.which, event.cbutton.button});
    case SDL_CONTROLLERAXISMOTION: return follow_axis(event.caxis);
    default: break;
  }
}

void ControllerInput::add(int device) {
  const std::optional<SDL_JoystickID> id = shell_.controllers.open(device);
  if (!id) return;
  const std::optional<u8> player = shell_.controllers.player_of(*id);
  shell_.messages.toast(player ? fmt::format("Player {}'s controller is connected", *player + 1)
                               : "A controller is connected, but each player already has one");
  announce_players();
}

void ControllerInput::remove(SDL_JoystickID id) {
  if (const std::optional<u8> player = shell_.controllers.player_of(id))
    shell_.messages.toast(fmt::format("Player {}'s controller is disconnected", *player + 1));
  held_.release_device(id);
  shell_.controllers.close(id);
  announce_players();
}

void ControllerInput::announce_players() {
  for (u8 player = 1; player < player_count; ++player) {
    const bool is_there = shell_.controllers.controller_of(player).has_value();
    if (std::exchange(is_announced_[player], is_there) == is_there) continue;
    if (!is_there) held_.release_player(player);
    shell_.send(command::Send{is_there ? InputEvent::join(player) : InputEvent::leave(player)});
  }
}

// It takes more to press than to stay pressed, so that a stick near the edge does not flutter.
void ControllerInput::follow_axis(const SDL_ControllerAxisEvent& event) {
  constexpr int pressing = 16'000;
  constexpr int releasing = 10'000;
  if (event.axis == SDL_CONTROLLER_AXIS_TRIGGERLEFT || event.axis == SDL_CONTROLLER_AXIS_TRIGGERRIGHT) {
    const int part = event.axis == SDL_CONTROLLER_AXIS_TRIGGERLEFT ? Settings::left_trigger : Settings::right_trigger;
    if (event.value > pressing && !held_.is_held({event.which, part})) part_went_down(event.which, part);
    if (event.value < releasing) held_.release({event.which, part});
  }
  if (event.axis > SDL_CONTROLLER_AXIS_LEFTY) return;
  for (const int sign : {-1, 1}) {
    const int direction = (event.axis == SDL_CONTROLLER_AXIS_LEFTX ? 2 : 0) + (sign > 0 ? 1 : 0);
    const HeldSources::Source source{event.which, Settings::right_trigger + 1 + direction};
    if (sign * event.value > pressing) press(source, static_cast<Button>(direction));
    if (sign * event.value < releasing) held_.release(source);
  }
}

void ControllerInput::part_went_down(SDL_JoystickID id, int part) {
  const std::optional<AwaitedControl> awaited = shell_.overlays.awaited();
  if (awaited && awaited->kind != AwaitedControl::Kind::Key) return assign(*awaited, id, part);
  const auto& parts = shell_.settings.controller_buttons[shell_.controllers.player_of(id).value_or(0)];
  if (const auto* const found = std::ranges::find(parts, part); found != parts.end())
    return press({id, part}, pad_buttons[static_cast<size_t>(found - parts.begin())]);
  if (part == SDL_CONTROLLER_BUTTON_LEFTSHOULDER) held_.perform({id, part}, Action::Rewind);
  if (part == SDL_CONTROLLER_BUTTON_RIGHTSHOULDER) held_.perform({id, part}, Action::FastForward);
  if (part == SDL_CONTROLLER_BUTTON_GUIDE) shell_.perform(Action::Launcher);
}

// A fifth controller has no player. It still feeds the one pad of a program that does not ask about players.
void ControllerInput::press(HeldSources::Source source, Button button) {
  const std::optional<u8> player = shell_.controllers.player_of(source.first);
  if (!player && shell_.stage.shows_program() && shell_.view().keyboard.has_players) return;
  held_.press(source, InputEvent::press(button, player.value_or(0)));
}

void ControllerInput::assign(const AwaitedControl& awaited, SDL_JoystickID id, int part) {
  shell_.overlays.await(std::nullopt);
  if (awaited.kind == AwaitedControl::Kind::Button)
    return shell_.settings.assign_controller_button(awaited.player, awaited.button, part);
  shell_.controllers.give(id, awaited.player);
  announce_players();
}

}  // namespace curio
