#include "frontend/libretro/core_input.hpp"

#include <algorithm>

#include "engine/runtime/player/pad_keys.hpp"

namespace curio {
namespace {

struct Binding {
  unsigned pad;
  const char* name;
};

/// The bindings are in the order of `pad_buttons`.
constexpr std::array<Binding, pad_button_count> bindings{{
    {RETRO_DEVICE_ID_JOYPAD_UP, "Up"},
    {RETRO_DEVICE_ID_JOYPAD_DOWN, "Down"},
    {RETRO_DEVICE_ID_JOYPAD_LEFT, "Left"},
    {RETRO_DEVICE_ID_JOYPAD_RIGHT, "Right"},
    {RETRO_DEVICE_ID_JOYPAD_A, "A"},
    {RETRO_DEVICE_ID_JOYPAD_B, "B"},
    {RETRO_DEVICE_ID_JOYPAD_SELECT, "Select"},
    {RETRO_DEVICE_ID_JOYPAD_START, "Start"},
    {RETRO_DEVICE_ID_JOYPAD_X, "X"},
    {RETRO_DEVICE_ID_JOYPAD_Y, "Y"},
}};

/// RetroArch leaves the keyboard to the core while the game has the focus. A and B then keep RetroArch's usual keys,
/// which are the other way round from Curio's.
constexpr auto core_pad_keys = [] {
  auto keys = usual_pad_keys;
  std::swap(keys[0][static_cast<size_t>(Button::A)], keys[0][static_cast<size_t>(Button::B)]);
  return keys;
}();

unsigned retro_key_of(const NamedKey& key) {
  switch (key.place) {
    case us_key("enter"): return RETROK_RETURN;
    case us_key("home"): return RETROK_HOME;
    case us_key("end"): return RETROK_END;
    case us_key("page_up"): return RETROK_PAGEUP;
    case us_key("page_down"): return RETROK_PAGEDOWN;
    case us_key("up"): return RETROK_UP;
    case us_key("down"): return RETROK_DOWN;
    case us_key("left"): return RETROK_LEFT;
    case us_key("right"): return RETROK_RIGHT;
    case us_key("left_shift"): return RETROK_LSHIFT;
    case us_key("right_shift"): return RETROK_RSHIFT;
    default: return static_cast<u8>(key.character);
  }
}

/// Returns the character that a key types, or 0 if it types nothing.
char32_t character_of(unsigned key, char32_t character, u16 modifiers) {
  if (key == RETROK_RETURN || key == RETROK_KP_ENTER) return '\n';
  if (key == RETROK_BACKSPACE || key == RETROK_TAB || key == RETROK_ESCAPE || key == RETROK_DELETE) return key;
  if (character != 0) return character >= ' ' && character <= 0x10FFFF ? character : 0;
  if (key < RETROK_SPACE || key > RETROK_DELETE || (modifiers & (RETROKMOD_CTRL | RETROKMOD_ALT)) != 0) return 0;
  if ((modifiers & RETROKMOD_SHIFT) == 0) return key;
  // Without the character, an American keyboard is the best guess.
  constexpr std::string_view plain = "`1234567890-=[]\\;',./";
  constexpr std::string_view shifted = "~!@#$%^&*()_+{}|:\"<>?";
  if (const size_t index = plain.find(static_cast<char>(key)); index != std::string_view::npos)
    return static_cast<u8>(shifted[index]);
  return key >= RETROK_a && key <= RETROK_z ? key - 'a' + 'A' : key;
}

}  // namespace

CoreInput::CoreInput(const Callbacks& callbacks, retro_keyboard_event_t on_key) : callbacks_(callbacks) {
  std::vector<retro_input_descriptor> names;
  for (unsigned port = 0; port < player_count; ++port) {
    for (const Binding& binding : bindings) names.push_back({port, RETRO_DEVICE_JOYPAD, 0, binding.pad, binding.name});
  }
  names.emplace_back();  // The end of the list.
  callbacks.call_environment(RETRO_ENVIRONMENT_SET_INPUT_DESCRIPTORS, names[0]);
  retro_keyboard_callback keyboard{on_key};
  sends_keys_ = callbacks.call_environment(RETRO_ENVIRONMENT_SET_KEYBOARD_CALLBACK, keyboard);
}

void CoreInput::key_went_down(unsigned key, char32_t character, u16 modifiers) {
  const std::scoped_lock lock(typed_mutex_);
  for (const NamedKey& named : named_keys) {
    if (retro_key_of(named) == key) tapped_.apply(InputEvent::key_down(named.place));
  }
  // RetroArch's SDL driver gives each key's number as its character, even Shift's.
  lacks_characters_ = lacks_characters_ || (character == key && key >= RETROK_KP0);
  if (const char32_t typed = character_of(key, lacks_characters_ ? 0 : character, modifiers); typed != 0)
    append_utf8(typed_, typed);
}

void CoreInput::set_port_device(unsigned port, unsigned device) {
  if (port < player_count) is_unplugged_[port] = device == RETRO_DEVICE_NONE;
}

void CoreInput::poll_keys() {
  const bool shifted =
      state_of(RETRO_DEVICE_KEYBOARD, RETROK_LSHIFT) != 0 || state_of(RETRO_DEVICE_KEYBOARD, RETROK_RSHIFT) != 0;
  for (unsigned key = RETROK_BACKSPACE; key < keys_down_.size(); ++key) {
    const bool is_down = state_of(RETRO_DEVICE_KEYBOARD, key) != 0;
    if (is_down && !keys_down_[key]) key_went_down(key, 0, shifted ? RETROKMOD_SHIFT : RETROKMOD_NONE);
    keys_down_[key] = is_down;
  }
}

HeldControls CoreInput::take_keys() {
  std::unique_lock lock(typed_mutex_);
  HeldControls down = std::exchange(tapped_, {});
  lock.unlock();
  for (const NamedKey& key : named_keys) {
    if (state_of(RETRO_DEVICE_KEYBOARD, retro_key_of(key)) != 0) down.apply(InputEvent::key_down(key.place));
  }
  return down;
}

u16 CoreInput::buttons_of_port(unsigned port) const {
  u16 held = 0;
  for (size_t index = 0; index < bindings.size(); ++index) {
    if (callbacks_.input(port, RETRO_DEVICE_JOYPAD, 0, bindings[index].pad) != 0) held |= bit_of(pad_buttons[index]);
  }
  return held;
}

u16 CoreInput::follow_mouse(Player& player) {
  // A coordinate runs from -reach to reach. A pointer outside the picture is reported at -reach, or at 0, 0.
  constexpr int reach = 0x8000;
  const Size screen = player.machine().screen_size();
  const Point reported{state_of(RETRO_DEVICE_POINTER, RETRO_DEVICE_ID_POINTER_X),
                       state_of(RETRO_DEVICE_POINTER, RETRO_DEVICE_ID_POINTER_Y)};
  const bool touches = state_of(RETRO_DEVICE_POINTER, RETRO_DEVICE_ID_POINTER_PRESSED) != 0;
  Point at = pointer_;
  if ((reported != Point{} || touches) && reported.x != -reach && reported.y != -reach) {
    knows_position_ = true;
    at = {(reported.x + reach) * screen.width / (2 * reach), (reported.y + reach) * screen.height / (2 * reach)};
  } else if (!knows_position_) {
    at = {std::clamp(at.x + state_of(RETRO_DEVICE_MOUSE, RETRO_DEVICE_ID_MOUSE_X), 0, screen.width - 1),
          std::clamp(at.y + state_of(RETRO_DEVICE_MOUSE, RETRO_DEVICE_ID_MOUSE_Y), 0, screen.height - 1)};
  }
  u16 held = touches ? bit_of(Button::MouseLeft) : 0;
  for (const auto& [id, button] : {std::pair(RETRO_DEVICE_ID_MOUSE_LEFT, Button::MouseLeft),
                                   {RETRO_DEVICE_ID_MOUSE_RIGHT, Button::MouseRight},
                                   {RETRO_DEVICE_ID_MOUSE_MIDDLE, Button::MouseMiddle}}) {
    if (state_of(RETRO_DEVICE_MOUSE, static_cast<unsigned>(id)) != 0) held |= bit_of(button);
  }
  frames_of_pointer_ -= std::min<u64>(frames_of_pointer_, 1);
  if (std::exchange(pointer_, at) == at && held == 0) return 0;
  frames_of_pointer_ = 3 * frames_per_second;
  if (player.machine().input.pointer(screen) != at) player.point_at(at);
  return held;
}

void CoreInput::deliver(Player& player) {
  callbacks_.poll();
  if (!sends_keys_) poll_keys();
  std::unique_lock lock(typed_mutex_);
  const std::string typed = std::exchange(typed_, {});
  lock.unlock();
  player.type(typed);
  HeldControls down = take_keys();
  for (const NamedKey& key : named_keys) {
    const bool is_down = contains_key(down.keys, key.place);
    player.hold_key(key.place, is_down);
    if (!is_down) continue;
    if (const auto press = press_for_key(core_pad_keys, key.place, player.machine().input.keyboard_use()))
      down.apply(*press);
  }
  for (u8 port = 1; port < player_count; ++port) {
    if (std::exchange(is_unplugged_[port], false)) player.set_joined(port, false);
    player.hold(down.buttons[port] | buttons_of_port(port), port);
  }
  // RetroArch does not say which key holds a button, so one that goes down as text is typed counts as that key's.
  const u16 before = std::exchange(pad_, down.buttons[0] | buttons_of_port(0));
  if (effect_of_pad_key(*player.game().type, !typed.empty(), /*is_repeat=*/false) == PadKeyEffect::Nothing)
    ignored_ |= pad_ & static_cast<u16>(~before);
  ignored_ &= pad_;
  player.hold(follow_mouse(player) | (pad_ ^ ignored_));
}

std::optional<Point> CoreInput::recent_pointer() const {
  return frames_of_pointer_ != 0 ? std::optional(pointer_) : std::nullopt;
}

}  // namespace curio
