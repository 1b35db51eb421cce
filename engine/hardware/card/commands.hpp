// The card's commands, and what one of them is given when it runs.
// Guests call the commands by number, through roms/card/commands.asm and roms/c/include/curio.h.
#pragma once

#include <span>
#include <string_view>

#include "engine/hardware/card/card.hpp"

namespace curio {

/// One call of a command, with its arguments and its result. The functions that read an argument throw an Error if it
/// is out of range.
struct CommandCall {
  i32 operator[](size_t index) const { return arguments[index]; }
  /// `what` is for the message: "the radius".
  i32 signed_within(size_t index, std::string_view what, i32 least, i32 most) const {
    if (arguments[index] < least || arguments[index] > most) throw_out_of_range(index, what, least, most);
    return arguments[index];
  }
  [[noreturn]] void throw_out_of_range(size_t index, std::string_view what, i32 least, i32 most) const;
  u32 within(size_t index, std::string_view what, i32 least, i32 most = std::numeric_limits<i32>::max()) const {
    return static_cast<u32>(signed_within(index, what, least, most));
  }
  u8 byte(size_t index, std::string_view what, i32 least = 0, i32 most = 255) const {
    return static_cast<u8>(within(index, what, least, most));
  }
  u8 colour(size_t index) const { return byte(index, "the colour"); }
  u32 flips(size_t index) const { return within(index, "the flips", 0, EveryFlip); }
  u32 address(size_t index) const { return static_cast<u32>(arguments[index]) & (is_narrow ? 0xFFFF : 0xFFFFFFFF); }
  /// Reads a width, a height or a radius. From edition 2 on it may be negative, which gives -1.
  i32 extent(size_t index, std::string_view what, i32 most = std::numeric_limits<i32>::max()) const;
  /// Reads a box from four arguments: x, y, width and height. With a negative extent it is empty.
  Box box(size_t index) const;
  /// Reads the text that an argument points to.
  std::string text(size_t index) const { return text_at(address(index)); }
  std::string text_at(u32 first) const;
  /// Reads the number of one of a sheet's sprites.
  u32 sprite(size_t index, const Sheet& sheet) const {
    return within(index, "the sprite", 0, static_cast<i32>(sheet.count) - 1);
  }
  Painter painter() const { return card.screen.painter(meter); }

  Card& card;
  WorkMeter& meter;
  GuestBytes memory;
  std::span<const i32> arguments;
  bool is_narrow = false;
  i32 result = 0;
};

struct CardCommand {
  u32 number;  ///< ROMs hold it, so it must never change.
  std::string_view name;
  u32 argument_count;
  /// A command throws an Error before it has changed anything, or not at all.
  void (*run)(CommandCall& call);
  bool looks_for_key = false;
};

// Each group has a file of its name.
std::span<const CardCommand> screen_commands();
std::span<const CardCommand> drawing_commands();
std::span<const CardCommand> text_commands();
std::span<const CardCommand> map_commands();
std::span<const CardCommand> sound_commands();
std::span<const CardCommand> input_commands();
std::span<const CardCommand> other_commands();

/// Returns the commands of all groups, in the order of their numbers.
std::span<const CardCommand> card_commands();
/// Returns null if no command has the number.
const CardCommand* find_card_command(u32 number);

}  // namespace curio
