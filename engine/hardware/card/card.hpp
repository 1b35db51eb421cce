// The console card: a frame clock, the pad and mouse, random numbers, a screen, sound, saved data and arithmetic.
#pragma once

#include <algorithm>
#include <optional>
#include <string>

#include "engine/hardware/card/arithmetic_unit.hpp"
#include "engine/hardware/card/card_input.hpp"
#include "engine/hardware/card/saved_data.hpp"
#include "engine/hardware/card/screen.hpp"
#include "engine/hardware/sound/sound_chip.hpp"

namespace curio {

/// The card's registers, and the state behind them. A machine only decides where the registers appear.
class Card {
 public:
  enum Register : u8 {
    Frame,
    Pad,
    X,
    Y,
    Buttons,
    Key,
    Random,
    Tone,
    Address,
    Width,
    Height,
    Data,
    Command,
    High,
    // The arithmetic unit's.
    Left,
    LeftHigh,
    Right,
    RightHigh,
    Operation,
  };
  /// Where machines with 32-bit addresses map the card, with a word for each register.
  static constexpr u32 word_base = 0xFFFFFF20;
  /// Written to PAD a byte at a time, this makes the registers from DATA on appear. Until then their addresses are the
  /// machine's, so programs that know nothing of them cannot meet them.
  static constexpr std::string_view password = "GAME";
  /// The command that makes the arithmetic unit's registers appear.
  static constexpr u32 open_arithmetic = 44;
  static constexpr size_t most_arguments = 10;
  /// The work that commands may do in a frame (see WorkMeter). A command that finds it spent waits for the next.
  static constexpr u64 work_in_frame = 6'000'000;
  static constexpr u32 fastest_wanted_clock = 1'000'000'000;

  Card(Machine& machine, const CardWiring& wiring);
  Card(const Card&) = delete;
  Card& operator=(const Card&) = delete;

  bool is_unlocked() const { return password_length_ == password.size(); }
  u32 register_count() const {
    if (arithmetic.is_open()) return Operation + 1;
    if (!is_unlocked()) return Data;
    return wiring_.is_narrow ? High + 1 : High;
  }
  /// Whether the register is bits 8 to 15 of the operand before it. On a wide card, it is bits 32 to 63.
  bool is_high_byte(u32 index) const { return wiring_.is_narrow && (index == LeftHigh || index == RightHigh); }
  /// Whether a read of the register must first return Step::NeedKey.
  bool needs_key(u32 index) const { return index == Key && machine_.input.needs_key(); }
  u32 read(u32 index);
  /// The value that a write last gave the register, for a machine that can write a part of one.
  u32 written(u32 index) const;
  /// Writes a register. Like an instruction, a write changes nothing unless it completes.
  [[gnu::noinline]] Step write(u32 index, u32 value, Probe* probe);

  /// Call once the frame's input has arrived.
  void begin_frame();
  /// Call after the time has gone on by so many frames, which must be 1 while `is_busy`. Returns their sound.
  Chord end_frames(u64 count);
  bool is_busy() const { return sound.is_busy() || work_ != 0; }
  /// How much of this frame's work the card has done, from 0 to 1.
  double load() const { return std::min(1.0, static_cast<double>(work_) / work_in_frame); }

  /// The MIDI note that TONE sounds, or 0.
  u32 tone() const { return tone_ <= highest_note ? tone_ : 0; }
  /// Unless the program has chosen a seed, the frame count is mixed in, so the result depends on the player's timing.
  u32 random_below(u32 limit);
  bool has_input_ended() const { return machine_.input.ended() && !machine_.input.has_key(); }
  DiskStorage flush_disk() { return machine_.environment_.flush_disk(); }
  /// Asks for another clock, which starts with the next frame.
  void request_clock(u32 steps_per_second) { wanted_clock_ = steps_per_second; }

  CardScreen screen;
  SoundChip sound;
  SavedData saved_data;
  ArithmeticUnit arithmetic;
  CardInput controls;
  u8 edition = 1;  ///< That of the program's library. Edition 2 takes some arguments that are a fault in edition 1.

 private:
  u32 next_random();
  Step run_command(u32 number, Probe* probe);
  void write_operand(u32 index, u32 value);
  Step run_calculation(u32 number);
  void take_password(u32 value);

  Machine& machine_;
  CardWiring wiring_;
  u32 random_ = 0;
  bool is_seeded_ = false;
  u32 tone_ = 0;
  u8 password_length_ = 0;

  std::array<i32, most_arguments> arguments_{};  ///< The argument that was written last comes first.
  u8 argument_count_ = 0;
  i32 result_ = 0;
  u64 work_ = 0;
  u32 wanted_clock_ = 0;

  bool picture_is_done_ = true;
};

}  // namespace curio
