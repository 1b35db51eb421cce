// Describes how the card is connected in one kind of machine.
#pragma once

#include <optional>

#include "engine/base/picture.hpp"

namespace curio {

struct CardWiring {
  /// A picture that the machine itself keeps in memory.
  struct Framebuffer {
    u32 address;
    Size size;
  };

  bool has_commands = true;
  /// Whether the card's registers have 8 bits and its addresses 16.
  bool is_narrow = false;
  /// What commands draw on until the program opens a screen.
  std::optional<Framebuffer> framebuffer{};

  /// The bits by which the ADDRESS register is shifted left to make an address.
  int address_shift() const { return is_narrow ? 8 : 0; }
};

}  // namespace curio
