#include "frontend/window/controls.hpp"

#include <algorithm>

#include "engine/runtime/player/pad_keys.hpp"
#include "frontend/window/platform/keys.hpp"

namespace curio {
namespace {

/// Returns the character of a key for which SDL sends no text, or 0 for any other key.
char control_character(SDL_Keycode key) {
  switch (key) {
    case SDLK_RETURN: return '\n';
    case SDLK_BACKSPACE:
    case SDLK_TAB:
    case SDLK_ESCAPE:
    case SDLK_DELETE: return static_cast<char>(key);
    default: return 0;
  }
}

constexpr auto launcher_keys = std::to_array<std::pair<SDL_Keycode, Button>>({
    {SDLK_UP, Button::Up},
    {SDLK_DOWN, Button::Down},
    {SDLK_LEFT, Button::Left},
    {SDLK_RIGHT, Button::Right},
    {SDLK_RETURN, Button::Start},
    {SDLK_ESCAPE, Button::B},
});

/// A controller's buttons, in the order of the pad's.
constexpr std::array controller_buttons{SDL_CONTROLLER_BUTTON_DPAD_UP,   SDL_CONTROLLER_BUTTON_DPAD_DOWN,
                                        SDL_CONTROLLER_BUTTON_DPAD_LEFT, SDL_CONTROLLER_BUTTON_DPAD_RIGHT,
                                        SDL_CONTROLLER_BUTTON_A,         SDL_CONTROLLER_BUTTON_B,
                                        SDL_CONTROLLER_BUTTON_BACK,      SDL_CONTROLLER_BUTTON_START};

Button mouse_button_for(u8 sdl_button) {
  switch (sdl_button) {
    case SDL_BUTTON_LEFT: return Button::MouseLeft;
    case SDL_BUTTON_RIGHT: return Button::MouseRight;
    default: return Button::MouseMiddle;
  }
}

}  // namespace

Controls::Controls(Shell& shell) : shell_(shell) { SDL_InitSubSystem(SDL_INIT_GAMECONTROLLER); }

// Outside the debugger, input during a pause is dropped rather than saved up.
bool Controls::guest_listens() const {
  return shell_.guest_has_keyboard() && (is_running(shell_.view().state) || shell_.stage.is_debugging());
}

bool Controls::over_guest(int x, int y) const {
  return shell_.stage.shows_program() && !shell_.is_covered() && is_running(shell_.view().state) &&
         shell_.stage.screen().contains(shell_.display.to_pixels(x, y));
}

bool Controls::is_for_interface(const SDL_Event& event) const {
  const ImguiInput& input = shell_.display.input();
  // Ctrl changes what the debugger's screen offers.
  const auto changes_ctrl = [&] { return input.holds_ctrl() != ((event.key.keysym.mod & KMOD_CTRL) != 0); };
  switch (event.type) {
    case SDL_KEYDOWN: return !shell_.guest_has_keyboard() || action_for(event.key.keysym) || changes_ctrl();
    case SDL_KEYUP: return !shell_.guest_has_keyboard() || input.holds_key(event.key.keysym.scancode) || changes_ctrl();
    case SDL_TEXTINPUT: return !shell_.guest_has_keyboard() && !in_chord_;
    case SDL_MOUSEMOTION:
      return shell_.stage.is_debugging() || !over_guest(event.motion.x, event.motion.y) || input.holds_button() ||
             !shell_.stage.screen().contains(input.pointer().value_or(Point{-1, -1}));
    case SDL_MOUSEBUTTONDOWN: return shell_.stage.is_debugging() || !over_guest(event.button.x, event.button.y);
    case SDL_JOYAXISMOTION:
    case SDL_CONTROLLERAXISMOTION: return !shell_.stage.shows_program();
    default: return true;
  }
}

void Controls::handle(const SDL_Event& event) {
  if (event.type == SDL_KEYDOWN || event.type == SDL_KEYUP) shell_.display.input().note_modifiers(event.key.keysym.mod);
  switch (event.type) {
    case SDL_QUIT: return shell_.perform(Action::Quit);
    case SDL_KEYDOWN: return key_down(event.key);
    case SDL_KEYUP: in_chord_ = false; return release({keyboard, event.key.keysym.scancode});
    case SDL_TEXTINPUT:
      if (!in_chord_) type(event.text.text);
      break;
    case SDL_MOUSEMOTION:
      return point_at(event.motion.x, event.motion.y,
                      /*anywhere=*/holds_mouse_button());
    case SDL_MOUSEBUTTONDOWN: return mouse_button(event.button);
    case SDL_MOUSEBUTTONUP: return release({mouse, event.button.button});
    case SDL_DROPFILE: return shell_.open(Owned<char, SDL_free>(event.drop.file).get());
    case SDL_DROPTEXT: return SDL_free(event.drop.file);
    case SDL_WINDOWEVENT:
      if (event.window.event != SDL_WINDOWEVENT_FOCUS_LOST) break;
      release_device(keyboard);
      release_device(mouse);
      break;
    default: controller_event(event);
  }
}

void Controls::key_down(const SDL_KeyboardEvent& event) {
  const SDL_Keysym& key = event.keysym;
  in_chord_ = (key.mod & (KMOD_CTRL | KMOD_LALT | KMOD_GUI)) != 0;
  auto& pad_keys = shell_.settings.pad_keys;
  if (const std::optional<size_t> button = shell_.overlays.take_awaited_pad_key()) {
    if (key.sym == SDLK_ESCAPE || action_for(key)) return;
    std::ranges::replace(pad_keys, key.scancode, pad_keys[*button]);  // A key that was taken changes places.
    pad_keys[*button] = key.scancode;
    return;
  }
  if (const std::optional<Action> action = action_for(key)) {
    const bool edits_text = (action == Action::Paste && !shell_.guest_has_keyboard()) ||
                            (action == Action::UndoState && ImGui::GetIO().WantTextInput);
    const bool repeats = *action >= Action::Step && *action <= Action::StepBackOut;
    if (edits_text || (event.repeat != 0 && !repeats) || (shell_.has_dialog() && action != Action::Quit)) return;
    shell_.overlays.close_menus();
    held_actions_[{keyboard, key.scancode}] = *action;
    return shell_.perform(*action);
  }
  if (in_chord_ && key.scancode < SDL_SCANCODE_LCTRL) {
    const int slot = key.scancode - SDL_SCANCODE_1 + 1;
    if ((key.mod & KMOD_CTRL) != 0 && slot >= 1 && slot <= Settings::slot_count) {
      shell_.settings.slot = slot;
      shell_.messages.toast(fmt::format("Slot {}", slot));
    }
    return;
  }
  if (shell_.stage.shows_program()) return key_for_guest(event);
  key_for_launcher(key);
}

// A key of the numeric keypad acts as the main key that it stands for, unless the user has given it its own button.
std::optional<Button> Controls::pad_button_for(const SDL_Keysym& key) const {
  const auto& pad_keys = shell_.settings.pad_keys;
  for (const SDL_Scancode position : {key.scancode, main_key_for(key).scancode}) {
    const auto* pad = std::ranges::find(pad_keys, position);
    if (pad != pad_keys.end()) return static_cast<Button>(pad - pad_keys.begin());
  }
  return std::nullopt;
}

void Controls::key_for_guest(const SDL_KeyboardEvent& event) {
  const SDL_Keysym& key = event.keysym;
  const auto held = held_.find({keyboard, key.scancode});
  if (held != held_.end() && !held->second) return;  // The key is still held from the launcher.
  const SDL_Keycode meaning = main_key_for(key).sym;
  const std::optional<Button> button = pad_button_for(key);
  if (!button && shell_.guest_has_keyboard() && (meaning == SDLK_PAGEUP || meaning == SDLK_PAGEDOWN))
    return shell_.send(command::Scroll{meaning == SDLK_PAGEUP ? 15 : -15});
  const char control = control_character(meaning);
  if (control != 0) type(std::string(1, control));
  if (!button) return;
  const bool types = control != 0 || (meaning & SDLK_SCANCODE_MASK) == 0;
  const PadKeyEffect effect = effect_of_pad_key(*shell_.view().program->type, types, event.repeat != 0);
  if (effect == PadKeyEffect::PressAgain) release({keyboard, key.scancode});
  if (effect != PadKeyEffect::Nothing) press({keyboard, key.scancode}, *button);
}

// The arrows and Enter work even when the pad has been moved to other keys. The launcher takes no digits.
void Controls::key_for_launcher(SDL_Keysym key) {
  key.mod = KMOD_NONE;
  std::optional<Button> button = pad_button_for(key);
  for (const auto& [meaning, usual] : launcher_keys) {
    if (!button && meaning == meaning_of(key)) button = usual;
  }
  if (!button) return;
  release({keyboard, key.scancode});  // Releasing first lets a held key repeat.
  press({keyboard, key.scancode}, *button);
}

void Controls::type(const std::string& text) {
  if (guest_listens()) shell_.send(command::Send{InputEvent::type(text)});
}

void Controls::point_at(int x, int y, bool anywhere) {
  if (!shell_.stage.shows_program() || (!anywhere && !over_guest(x, y))) return;
  const Point at = shell_.stage.screen().to_guest(shell_.display.to_pixels(x, y));
  if (std::exchange(pointer_, at) != at) shell_.send(command::Send{InputEvent::move(at)});
}

void Controls::mouse_button(const SDL_MouseButtonEvent& event) {
  if (shell_.stage.is_debugging() && !shell_.is_covered())
    shell_.stage.focus_guest(shell_.stage.screen().contains(shell_.display.to_pixels(event.x, event.y)));
  const bool picks_pixel = shell_.stage.is_debugging() && shell_.display.input().holds_ctrl();
  if (!over_guest(event.x, event.y) || event.button > SDL_BUTTON_RIGHT || picks_pixel) return;
  pointer_.reset();  // The machine may have been reset or rewound since the last motion.
  point_at(event.x, event.y, false);
  press({mouse, event.button}, mouse_button_for(event.button));
}

void Controls::controller_event(const SDL_Event& event) {
  if (event.type == SDL_CONTROLLERDEVICEADDED) {
    if (SDL_GameController* controller = SDL_GameControllerOpen(event.cdevice.which)) {
      controllers_[SDL_JoystickGetDeviceInstanceID(event.cdevice.which)].reset(controller);
      shell_.messages.toast("A game controller is connected");
    }
  } else if (event.type == SDL_CONTROLLERDEVICEREMOVED) {
    release_device(event.cdevice.which);
    controllers_.erase(event.cdevice.which);
  } else if (event.type == SDL_CONTROLLERBUTTONUP) {
    release({event.cbutton.which, event.cbutton.button});
  } else if (event.type == SDL_CONTROLLERBUTTONDOWN) {
    const Source source{event.cbutton.which, event.cbutton.button};
    const auto* pad = std::ranges::find(controller_buttons, event.cbutton.button);
    if (pad != controller_buttons.end()) return press(source, static_cast<Button>(pad - controller_buttons.begin()));
    if (source.second == SDL_CONTROLLER_BUTTON_LEFTSHOULDER) shell_.perform(held_actions_[source] = Action::Rewind);
    if (source.second == SDL_CONTROLLER_BUTTON_RIGHTSHOULDER)
      shell_.perform(held_actions_[source] = Action::FastForward);
    if (source.second == SDL_CONTROLLER_BUTTON_GUIDE) shell_.perform(Action::Launcher);
  } else if (event.type == SDL_CONTROLLERAXISMOTION && event.caxis.axis <= SDL_CONTROLLER_AXIS_LEFTY) {
    // It takes more to press than to stay pressed, so that a stick near the edge does not flutter.
    for (const int sign : {-1, 1}) {
      const int button = (event.caxis.axis == SDL_CONTROLLER_AXIS_LEFTX ? 2 : 0) + (sign > 0 ? 1 : 0);
      const Source source{event.caxis.which, SDL_CONTROLLER_BUTTON_MAX + button};
      if (sign * event.caxis.value > 16'000) press(source, static_cast<Button>(button));
      if (sign * event.caxis.value < 10'000) release(source);
    }
  }
}

bool Controls::holds_mouse_button() const {
  return std::ranges::any_of(held_, [](const auto& entry) { return entry.first.first == mouse; });
}

bool Controls::guest_holds(Button button) const {
  return std::ranges::any_of(held_, [&](const auto& entry) { return entry.second == button; });
}

void Controls::press(Source source, Button button) {
  if (held_.contains(source) || shell_.is_covered()) return;
  if (!shell_.stage.shows_program()) {
    held_[source] = std::nullopt;
    return shell_.launcher_presses.post(button);
  }
  if (!guest_listens()) return;
  if (!guest_holds(button)) shell_.send(command::Send{InputEvent::press(button)});
  held_[source] = button;
}

void Controls::release(Source source) {
  if (const auto action = held_actions_.extract(source)) shell_.release(action.mapped());
  const auto held = held_.extract(source);
  const std::optional<Button> button = held ? held.mapped() : std::nullopt;
  if (button && !guest_holds(*button)) shell_.send(command::Send{InputEvent::release(*button)});
}

void Controls::release_device(int device) {
  std::vector<Source> sources;
  sources.reserve(held_.size() + held_actions_.size());
  for (const auto& [source, button] : held_) sources.push_back(source);
  for (const auto& [source, action] : held_actions_) sources.push_back(source);
  for (const Source& source : sources) {
    if (source.first == device) release(source);
  }
}

}  // namespace curio
