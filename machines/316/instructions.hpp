// The 316's instruction set and memory layout, as its interpreter, assembler, disassembler and translation share them.
#pragma once

#include <array>

#include "engine/hardware/machine/machine_type.hpp"

namespace curio::m316 {

constexpr u32 memory_bits = 65536;
constexpr u16 opcode_bits = 3;
constexpr u16 operand_bits = 16;
constexpr u16 poll_address = 0x8000;
constexpr u16 screen_address = 0x6000;
constexpr Size screen{128, 48};

enum class Op : u8 { Nop, Ldr, Str, Jz3, Jz16, Andr, Orr, Xorr };

struct Definition {
  std::string_view name;
  std::string_view help;
};

/// The instructions, by opcode.
constexpr std::array<Definition, 8> definitions{{
    {"NOP", "Does nothing, but still uses up an operand."},
    {"LDR", "R = the bit at the address."},
    {"STR", "The bit at the address = R. Address 8000 polls the keypad."},
    {"JZ3", "If R is 0, P3 = the address. The operands carry on as before."},
    {"JZ16", "If R is 0, P16 = the address. The opcodes carry on as before."},
    {"ANDR", "R = R and the operand's low bit."},
    {"ORR", "R = R or the operand's low bit."},
    {"XORR", "R = R xor the operand's low bit."},
}};

/// The two pointers, which together say what runs next.
struct Pointers {
  u16 p3 = 0;
  u16 p16 = 0;

  static Pointers at(Location location) { return {static_cast<u16>(location), static_cast<u16>(location >> 32)}; }
  Location location() const { return u64{p16} << 32 | p3; }
  Pointers advanced() const { return {static_cast<u16>(p3 + opcode_bits), static_cast<u16>(p16 - operand_bits)}; }
  /// The pointers of the instruction that the assembler puts at an opcode's address.
  static Pointers paired(u32 address) {
    return {static_cast<u16>(address), static_cast<u16>(-(address / opcode_bits) * operand_bits)};
  }
  /// The address of a bit of the operand, 0 being the least significant.
  u16 operand_bit(int bit) const { return static_cast<u16>(p16 - 1 - bit); }
};

// Memory is stored a bit to a byte.

inline Op opcode_at(const u8* bits, u16 p3) {
  const auto bit = [&](int offset) { return (bits[static_cast<u16>(p3 + offset)] & 1) << offset; };
  return static_cast<Op>(bit(0) | bit(1) | bit(2));
}

inline u16 operand_at(const u8* bits, Pointers pointers) {
  if (const u16 first = pointers.operand_bit(operand_bits - 1); first <= memory_bits - operand_bits) [[likely]] {
    // The multiplication gathers the low bits of eight bytes in its top byte, the first byte's highest.
    const auto gather = [&](int from) {
      return (load<u64>(bits + from) & 0x0101010101010101) * 0x8040201008040201 >> 56;
    };
    return static_cast<u16>(gather(first) << 8 | gather(first + 8));
  }
  int operand = 0;
  for (int bit = 0; bit < operand_bits; ++bit) operand |= (bits[pointers.operand_bit(bit)] & 1) << bit;
  return static_cast<u16>(operand);
}

Instruction decode(const Code& code, Location location);
const Dialect& dialect();
CallConvention call_convention();
void translate(ir::Builder& block, u32 position);
InstructionStreams streams();

}  // namespace curio::m316
