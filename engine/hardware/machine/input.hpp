// The keyboard, pad and mouse, as every machine has them, and the events that drive them.
#pragma once

#include <array>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "engine/base/picture.hpp"
#include "engine/hardware/machine/state.hpp"

namespace curio {

/// The pad's eight buttons, in the order of their bits, and then the mouse's.
enum class Button : u8 { Up, Down, Left, Right, A, B, Select, Start, MouseLeft, MouseRight, MouseMiddle };

constexpr size_t pad_button_count = 8;
constexpr std::array<std::string_view, 11> button_names{"up",     "down",  "left",   "right",  "a",     "b",
                                                        "select", "start", "mouse1", "mouse2", "mouse3"};

constexpr u16 bit_of(Button button) { return static_cast<u16>(1U << static_cast<int>(button)); }

/// Sets of controls have a bit for each button, and one for the keyboard.
constexpr u16 pad_bits = (1U << pad_button_count) - 1;
constexpr u16 keyboard_bit = 1U << button_names.size();
constexpr u16 mouse_bits = keyboard_bit - 1 - pad_bits;

struct InputEvent {
  enum class Kind : u8 { Type, Move, Press, Release, End };

  static InputEvent type(std::string text) { return {.kind = Kind::Type, .text = std::move(text)}; }
  static InputEvent move(Point position) { return {.kind = Kind::Move, .position = position}; }
  static InputEvent press(Button button) { return {.kind = Kind::Press, .button = button}; }
  static InputEvent release(Button button) { return {.kind = Kind::Release, .button = button}; }
  /// The keyboard, being a file or a pipe, has no more to give.
  static InputEvent end() { return {.kind = Kind::End}; }
  bool operator==(const InputEvent&) const = default;

  Kind kind = Kind::End;
  Button button = Button::Up;
  Point position{};
  std::string text{};
};

/// Returns the presses and releases that lead from one set of held buttons to another.
std::vector<InputEvent> events_between(u16 held_before, u16 held_after);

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

  u16 held() const { return held_; }
  u8 pad() const { return static_cast<u8>(held_); }
  Point pointer(Size screen) const;

  // A program reads through these, and through `take_key` and `take_click`, which note what it uses.
  u8 read_pad() { return static_cast<u8>(held_ & note_buttons(pad_bits)); }
  u8 read_mouse_buttons() { return static_cast<u8>((held_ & note_buttons(mouse_bits)) >> pad_button_count); }
  Point read_pointer(Size screen);
  /// Counts these buttons as used, and returns them without any bit that is no button.
  u16 note_buttons(i32 buttons);
  /// Counts the keyboard as used, for a machine that waits for a key before it takes one.
  void note_keyboard() { used_ |= keyboard_bit; }
  /// The controls that the program has read so far, for a page to show. This belongs to the host, not to the state.
  u16 used() const { return used_; }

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
  u16 held_ = 0;
  u16 x_ = 0;
  u16 y_ = 0;
  bool ended_ = false;
  u16 used_ = 0;
};

}  // namespace curio
