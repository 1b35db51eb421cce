// The keyboard, the pads and the mouse, as every machine has them.
#pragma once

#include <array>
#include <optional>

#include "engine/hardware/machine/input_event.hpp"
#include "engine/hardware/machine/state.hpp"

namespace curio {

/// A set of the controls that a program uses has a bit for each button, and these three.
constexpr u16 typing_bit = 1U << button_names.size();
constexpr u16 players_bit = typing_bit << 1;
constexpr u16 key_places_bit = typing_bit << 2;

/// What a program has asked, as far as that decides which keys work the pads.
struct KeyboardUse {
  bool operator==(const KeyboardUse&) const = default;

  bool has_players = false;
  KeySet own_keys{};  ///< The keys of which it has asked whether they are held.
};

class Input {
 public:
  /// More keys than this are dropped until the program reads some.
  static constexpr u32 key_capacity = mebibyte;

  explicit Input(State& state);

  void apply(const InputEvent& event, Size screen);

  bool has_key() const { return key_count_ != 0; }
  std::optional<u8> take_key();
  /// Takes the place where a mouse button went down, oldest first.
  std::optional<Point> take_click();
  bool ended() const { return ended_; }

  const HeldControls& held() const { return held_; }
  u8 pad() const { return static_cast<u8>(held_.by_anyone()); }
  Point pointer(Size screen) const;

  // A program reads through these, and through `take_key` and `take_click`, which note what it uses.
  u8 read_pad() { return static_cast<u8>(held_.by_anyone() & note_buttons(pad_register_bits)); }
  u8 read_mouse_buttons() { return static_cast<u8>((held_.by_anyone() & note_buttons(mouse_bits)) >> 8); }
  Point read_pointer(Size screen);
  /// Counts these buttons as used, and returns them without any bit that is no button.
  u16 note_buttons(i32 buttons);
  /// Counts the keyboard as used, for a machine that waits for a key before it takes one.
  void note_keyboard() { used_ |= typing_bit; }
  void note_players() { asked_ |= players_bit; }
  void note_key_places() { asked_ |= key_places_bit; }
  void note_own_key(KeyPlace key) { add_key(own_keys_, key); }
  KeyboardUse keyboard_use() const { return {has_players(), own_keys_}; }
  /// The controls that the program has read so far, for a page to show.
  u16 used() const { return used_ | asked_; }
  /// Whether the program has asked about players. Only then do the other players have keys on the keyboard.
  bool has_players() const { return (asked_ & players_bit) != 0; }
  bool has_key_places() const { return (asked_ & key_places_bit) != 0; }
  /// Whether the event could have changed the run so far. Keys by their place, X, Y and joining matter only to a
  /// program that has asked about them.
  bool matters(const InputEvent& event) const;
  u16 buttons_that_matter() const;

  /// Whether an instruction that is about to look for a key must first return Step::NeedKey.
  bool needs_key() const { return keys_come_on_demand && !has_key(); }
  /// Set while the host has keys that it hands over one at a time. Snapshots do not hold it.
  bool keys_come_on_demand = false;

 private:
  static constexpr u32 click_capacity = 256;

  Point take_oldest_click();

  Array<u8> keys_{key_capacity};
  u32 first_key_ = 0;
  u32 key_count_ = 0;
  std::array<u32, click_capacity> clicks_{};  ///< y << 16 | x
  u32 click_count_ = 0;
  HeldControls held_;
  u16 x_ = 0;
  u16 y_ = 0;
  bool ended_ = false;
  u16 used_ = 0;
  u16 asked_ = 0;  ///< The part of `used` that decides what `matters`, and so is in the state.
  KeySet own_keys_{};
};

}  // namespace curio
