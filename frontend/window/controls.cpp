#include "frontend/window/controls.hpp"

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

Button mouse_button_for(u8 sdl_button) {
  switch (sdl_button) {
    case SDL_BUTTON_LEFT: return Button::MouseLeft;
    case SDL_BUTTON_RIGHT: return Button::MouseRight;
    default: return Button::MouseMiddle;
  }
}

}  // namespace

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
    case SDL_CONTROLLERAXISMOTION: return !shell_.stage.shows_program() || shell_.overlays.awaited();
    default: return true;
  }
}

void Controls::handle(const SDL_Event& event) {
  if (event.type == SDL_KEYDOWN || event.type == SDL_KEYUP) shell_.display.input().note_modifiers(event.key.keysym.mod);
  switch (event.type) {
    case SDL_QUIT: return shell_.perform(Action::Quit);
    case SDL_KEYDOWN: return key_down(event.key);
    case SDL_KEYUP: return key_up(event.key.keysym.scancode);
    case SDL_TEXTINPUT:
      if (!in_chord_) type(event.text.text);
      break;
    case SDL_MOUSEMOTION:
      return point_at(event.motion.x, event.motion.y,
                      /*anywhere=*/held_.holds_any_of(HeldSources::mouse));
    case SDL_MOUSEBUTTONDOWN: return mouse_button(event.button);
    case SDL_MOUSEBUTTONUP: return held_.release({HeldSources::mouse, event.button.button});
    case SDL_DROPFILE: return shell_.open(Owned<char, SDL_free>(event.drop.file).get());
    case SDL_DROPTEXT: return SDL_free(event.drop.file);
    case SDL_WINDOWEVENT:
      if (event.window.event != SDL_WINDOWEVENT_FOCUS_LOST) break;
      for (const int device : {HeldSources::keyboard, HeldSources::key_places, HeldSources::mouse})
        held_.release_device(device);
      break;
    default: controller_input_.handle(event);
  }
}

void Controls::key_down(const SDL_KeyboardEvent& event) {
  const SDL_Keysym& key = event.keysym;
  in_chord_ = (key.mod & (KMOD_CTRL | KMOD_LALT | KMOD_GUI)) != 0;
  if (const std::optional<AwaitedControl> awaited = shell_.overlays.awaited()) {
    shell_.overlays.await(std::nullopt);
    if (awaited->kind == AwaitedControl::Kind::Key && key.sym != SDLK_ESCAPE && !action_for(key))
      shell_.settings.assign_key(awaited->player, awaited->button, key.scancode);
    return;
  }
  if (const std::optional<Action> action = action_for(key)) {
    const bool edits_text = (action == Action::Paste && !shell_.guest_has_keyboard()) ||
                            (action == Action::UndoState && ImGui::GetIO().WantTextInput);
    const bool repeats = *action >= Action::Step && *action <= Action::StepBackOut;
    if (edits_text || (event.repeat != 0 && !repeats) || (shell_.has_dialog() && action != Action::Quit)) return;
    shell_.overlays.close_menus();
    return held_.perform({HeldSources::keyboard, key.scancode}, *action);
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

void Controls::key_up(SDL_Scancode position) {
  in_chord_ = false;
  held_.release({HeldSources::keyboard, position});
  held_.release({HeldSources::key_places, position});
}

// A key of the numeric keypad acts as the main key that it stands for, unless the user has given it its own button.
std::optional<InputEvent> Controls::pad_press_for(const SDL_Keysym& key) const {
  const KeyboardUse use = shell_.stage.shows_program() ? shell_.view().keyboard : KeyboardUse();
  for (const SDL_Scancode position : {key.scancode, main_key_for(key).scancode}) {
    if (std::optional<InputEvent> press = press_for_key(shell_.settings.pad_keys, position, use)) return press;
  }
  return std::nullopt;
}

void Controls::key_for_guest(const SDL_KeyboardEvent& event) {
  const SDL_Keysym& key = event.keysym;
  const HeldSources::Source source{HeldSources::keyboard, key.scancode};
  if (held_.is_held_from_launcher(source)) return;
  if (const NamedKey* const named = key_at(main_key_for(key).scancode))
    held_.press({HeldSources::key_places, key.scancode}, InputEvent::key_down(named->place));
  const SDL_Keycode meaning = main_key_for(key).sym;
  const std::optional<InputEvent> press = pad_press_for(key);
  if (!press && shell_.guest_has_keyboard() && (meaning == SDLK_PAGEUP || meaning == SDLK_PAGEDOWN))
    return shell_.send(command::Scroll{meaning == SDLK_PAGEUP ? 15 : -15});
  const char control = control_character(meaning);
  if (control != 0) type(std::string(1, control));
  if (!press) return;
  const bool types = control != 0 || (meaning & SDLK_SCANCODE_MASK) == 0;
  const PadKeyEffect effect = effect_of_pad_key(*shell_.view().program->type, types, event.repeat != 0);
  if (effect == PadKeyEffect::PressAgain) held_.release(source);
  if (effect != PadKeyEffect::Nothing) held_.press(source, *press);
}

// The arrows and Enter work even when the pad has been moved to other keys. The launcher takes no digits.
void Controls::key_for_launcher(SDL_Keysym key) {
  key.mod = KMOD_NONE;
  std::optional<InputEvent> press = pad_press_for(key);
  for (const auto& [meaning, usual] : launcher_keys) {
    if (!press && meaning == meaning_of(key)) press = InputEvent::press(usual);
  }
  if (!press) return;
  held_.release({HeldSources::keyboard, key.scancode});  // Releasing first lets a held key repeat.
  held_.press({HeldSources::keyboard, key.scancode}, *press);
}

void Controls::type(const std::string& text) {
  if (held_.guest_listens()) shell_.send(command::Send{InputEvent::type(text)});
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
  held_.press({HeldSources::mouse, event.button}, InputEvent::press(mouse_button_for(event.button)));
}

}  // namespace curio
