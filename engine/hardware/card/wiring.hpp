#pragma once

#include <optional>

#include "engine/base/picture.hpp"

namespace curio {

/// How the card sits in one kind of machine.
struct CardWiring {
  /// A picture that the machine itself keeps in memory.
  struct Framebuffer {
    u32 address;
    Size size;
  };

  bool has_commands = true;
  /// Whether its registers have 8 bits and its addresses 16.
  bool is_narrow = false;
  /// What commands draw on until the program opens a screen.
  std::optional<Framebuffer> framebuffer{};

  /// How far up an address the ADDRESS register lies.
  int address_shift() const { return is_narrow ? 8 : 0; }
};

}  // namespace curio
