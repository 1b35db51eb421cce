// The buttons of the pads and the mouse, the events that a user causes, and what those leave held.
#pragma once

#include <string>
#include <vector>

#include "engine/base/picture.hpp"
#include "engine/hardware/machine/keys.hpp"

namespace curio {

/// The buttons in the order of their bits. The first eight are those of the PAD register.
enum class Button : u8 { Up, Down, Left, Right, A, B, Select, Start, MouseLeft, MouseRight, MouseMiddle, X, Y };

constexpr std::array<std::string_view, 13> button_names{"up",    "down",   "left",   "right",  "a", "b", "select",
                                                        "start", "mouse1", "mouse2", "mouse3", "x", "y"};
constexpr std::array pad_buttons{Button::Up, Button::Down,   Button::Left,  Button::Right, Button::A,
                                 Button::B,  Button::Select, Button::Start, Button::X,     Button::Y};
constexpr size_t pad_button_count = pad_buttons.size();
/// The engine counts players from 0, and users and programs count them from 1.
constexpr u8 player_count = 4;

constexpr std::string_view name_of(Button button) { return button_names[static_cast<size_t>(button)]; }
constexpr u16 bit_of(Button button) { return static_cast<u16>(1U << static_cast<int>(button)); }

constexpr u16 pad_register_bits = 0xFF;
constexpr u16 arrow_bits = bit_of(Button::Up) | bit_of(Button::Down) | bit_of(Button::Left) | bit_of(Button::Right);
constexpr u16 x_and_y_bits = bit_of(Button::X) | bit_of(Button::Y);
constexpr u16 pad_bits = pad_register_bits | x_and_y_bits;
constexpr u16 mouse_bits = bit_of(Button::MouseLeft) | bit_of(Button::MouseRight) | bit_of(Button::MouseMiddle);
constexpr u16 button_bits = pad_bits | mouse_bits;

struct InputEvent {
  enum class Kind : u8 { Type, Move, Press, Release, End, KeyDown, KeyUp, Join, Leave };

  static InputEvent type(std::string text) { return {.kind = Kind::Type, .text = std::move(text)}; }
  static InputEvent move(Point position) { return {.kind = Kind::Move, .position = position}; }
  /// The mouse belongs to the first player. A press makes its player join.
  static InputEvent press(Button button, u8 player = 0) { return {Kind::Press, button, player}; }
  static InputEvent release(Button button, u8 player = 0) { return {Kind::Release, button, player}; }
  /// The keyboard, being a file or a pipe, has no more to give.
  static InputEvent end() { return {.kind = Kind::End}; }
  /// A key's going down neither types nor presses a button. A front end sends those events as well.
  static InputEvent key_down(KeyPlace key) { return {.kind = Kind::KeyDown, .key = key}; }
  static InputEvent key_up(KeyPlace key) { return {.kind = Kind::KeyUp, .key = key}; }
  /// The first player is always there, so these two are for the others. Leaving releases the player's buttons.
  static InputEvent join(u8 player) { return {.kind = Kind::Join, .player = player}; }
  static InputEvent leave(u8 player) { return {.kind = Kind::Leave, .player = player}; }

  bool is_of_button() const { return kind == Kind::Press || kind == Kind::Release; }
  bool is_of_key() const { return kind == Kind::KeyDown || kind == Kind::KeyUp; }
  bool goes_down() const { return kind == Kind::Press || kind == Kind::KeyDown; }
  /// Returns the event that ends this one, which must go down.
  InputEvent going_up() const;
  bool operator==(const InputEvent&) const = default;

  Kind kind = Kind::End;
  Button button = Button::Up;
  u8 player = 0;
  KeyPlace key = 0;
  Point position{};
  std::string text{};
};

/// A bit for each place on the keyboard.
using KeySet = std::array<u16, 16>;

constexpr u16 key_bit(KeyPlace key) { return static_cast<u16>(1U << key % 16); }
constexpr bool contains_key(const KeySet& keys, KeyPlace key) { return (keys[key / 16] & key_bit(key)) != 0; }
constexpr void add_key(KeySet& keys, KeyPlace key) { keys[key / 16] |= key_bit(key); }
constexpr void remove_key(KeySet& keys, KeyPlace key) { keys[key / 16] &= static_cast<u16>(~key_bit(key)); }

/// The buttons and keys that are down, and the players who are there.
struct HeldControls {
  void apply(const InputEvent& event);
  /// The one pad that all players feed, with the mouse's buttons.
  u16 by_anyone() const;

  std::array<u16, player_count> buttons{};
  KeySet keys{};
  std::array<bool, player_count> joined{true};
};

/// Returns the events that lead from one set of held controls to another.
std::vector<InputEvent> events_between(const HeldControls& before, const HeldControls& after);

}  // namespace curio
