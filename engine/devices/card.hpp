#pragma once

#include <optional>
#include <string>

#include "engine/machine/machine.hpp"

namespace curio {

/// The console card: a frame clock, the pad and mouse, random numbers, a tone and a framebuffer. A machine only decides
/// where its registers appear.
class Card {
 public:
  enum Register : u8 { Frame, Pad, X, Y, Buttons, Key, Random, Tone, Address, Width, Height, RegisterCount };
  static constexpr Size largest_screen{800, 480};
  /// Where machines with 32-bit addresses map it, a word for each register.
  static constexpr u32 word_base = 0xFFFFFF20;

  /// The ADDRESS register is shifted left by `address_shift`, for a machine whose words are narrower than its
  /// addresses.
  explicit Card(Machine& machine, int address_shift = 0);

  /// Whether a read of the register must first return Step::Ask.
  bool must_ask(u32 index) const { return index == Key && machine_.input.must_ask(); }
  u32 read(u32 index);
  /// The value that a write last gave the register, for a machine that can write a part of one.
  u32 written(u32 index) const { return index >= Tone ? settings_[index - Tone] : 0; }
  /// Why a write to the register must fault, if it must.
  std::optional<std::string> objection(u32 index) const;
  Step write(u32 index, u32 value);

  /// The MIDI note that sounds, or 0.
  u32 tone() const { return written(Tone) < 128 ? written(Tone) : 0; }
  /// The size of the framebuffer, if there is a usable one.
  std::optional<Size> screen() const;
  u32 screen_address() const { return written(Address) << address_shift_; }

 private:
  bool screen_fits() const;

  Machine& machine_;
  int address_shift_;
  u32 random_ = 0;
  std::array<u32, RegisterCount - Tone> settings_{};
};

}  // namespace curio
