#pragma once

#include <span>
#include <string_view>

#include "engine/hardware/card/card.hpp"

namespace curio {

/// One use of a command. Whatever reads an argument throws an Error if it is out of range.
struct Order {
  i32 operator[](size_t index) const { return arguments[index]; }
  /// `what` is for the message: "the radius".
  i32 signed_within(size_t index, std::string_view what, i32 least, i32 most) const;
  u32 within(size_t index, std::string_view what, i32 least, i32 most = std::numeric_limits<i32>::max()) const {
    return static_cast<u32>(signed_within(index, what, least, most));
  }
  u8 byte(size_t index, std::string_view what, i32 least = 0, i32 most = 255) const {
    return static_cast<u8>(within(index, what, least, most));
  }
  u8 colour(size_t index) const { return byte(index, "the colour"); }
  u32 address(size_t index) const { return static_cast<u32>(arguments[index]) & (is_narrow ? 0xFFFF : 0xFFFFFFFF); }
  /// From four arguments: x, y, width and height.
  Box box(size_t index) const;
  Painter painter() const { return card.screen.painter(meter); }

  Card& card;
  Meter& meter;
  GuestBytes memory;
  std::span<const i32> arguments;
  bool is_narrow = false;
  i32 result = 0;
};

struct CardCommand {
  std::string_view name;
  u32 argument_count;
  /// It throws an Error before it has changed anything, or not at all.
  void (*run)(Order& order);
  bool looks_for_key = false;
};

/// By number, from 1. ROMs hold the numbers, so new commands go at the end.
std::span<const CardCommand> card_commands();

}  // namespace curio
