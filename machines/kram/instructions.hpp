// KRAM's instruction set, as its interpreter, assembler, disassembler and translation share it.
#pragma once

#include <array>

#include "engine/hardware/machine/machine_type.hpp"

namespace curio::kram {

constexpr u32 address_space = 65536;
constexpr u32 card_base = 0xFF00;

/// The registers, by their three-bit codes.
enum Register : u8 { A, X, Y, SpHigh, Pc, Flags, B, SpLow };
constexpr std::array<std::string_view, 8> register_names{"A", "X", "Y", "SPA", "PC", "FLG", "B", "SPB"};

constexpr u8 equal_flag = 1;

/// The bit of an opcode that selects register mode, and the bits that name its register.
constexpr u8 register_mode = 0x40;
constexpr u8 register_bits = 0x07;

/// An opcode without its mode and register. SYSCALL is the register mode of 0, whose immediate mode is no instruction.
enum class Op : u8 { Syscall, Bne, Beq, Jmp, Mov, Cmp, Poke, Peek, Add, Sub, Mul, Div, And, Or, Not, Xor };

constexpr Op op_of(u8 opcode) { return static_cast<Op>((opcode >> 4 & 8) | (opcode >> 3 & 7)); }
constexpr u8 opcode_of(Op op) {
  return static_cast<u8>((static_cast<u8>(op) & 8) << 4 | (static_cast<u8>(op) & 7) << 3);
}

enum class Form : u8 {
  Bare,    ///< No operand.
  Branch,  ///< An address, or X:Y.
  Memory,  ///< A register, and an address or X:Y.
  Value,   ///< A register, and a byte or a second register.
};

struct Definition {
  std::string_view name;
  Form form;
  std::string_view help;
};

/// The instructions, by Op.
constexpr std::array<Definition, 16> definitions{{
    {"SYSCALL", Form::Bare, "By A: 0 halts, 1 prints the string at X:Y, 2 prints the byte at X:Y in decimal."},
    {"BNE", Form::Branch, "Jumps to the address, or to X:Y, if the last CMP found a difference."},
    {"BEQ", Form::Branch, "Jumps to the address, or to X:Y, if the last CMP found equal values."},
    {"JMP", Form::Branch, "Jumps to the address, or to X:Y."},
    {"MOV", Form::Value, "The register = the value."},
    {"CMP", Form::Value, "Sets bit 0 of FLG if the register equals the value, and clears it if not."},
    {"POKE", Form::Memory, "The byte at the address, or at X:Y, = the register."},
    {"PEEK", Form::Memory, "The register = the byte at the address, or at X:Y."},
    {"ADD", Form::Value, "A = the register + the value."},
    {"SUB", Form::Value, "A = the register - the value."},
    {"MUL", Form::Value, "A = the low byte of the register * the value."},
    {"DIV", Form::Value, "A = the register / the value, and B = the remainder."},
    {"AND", Form::Value, "A = the register and the value, bit by bit."},
    {"OR", Form::Value, "A = the register or the value, bit by bit."},
    {"NOT", Form::Value, "A = the complement of the value, or of the register if there is no value."},
    {"XOR", Form::Value, "A = the register xor the value, bit by bit."},
}};

constexpr const Definition& definition_of(Op op) { return definitions[static_cast<size_t>(op)]; }

/// The bytes in an instruction, or 0 if the opcode is not one.
constexpr u32 length_of(u8 opcode, bool quirks) {
  const Op op = op_of(opcode);
  const bool immediate = (opcode & register_mode) == 0;
  if (op == Op::Syscall) return immediate ? 0 : 1;
  if (definition_of(op).form != Form::Value) return immediate ? 3 : 1;
  if (op == Op::Not && !immediate) return 1;
  return op == Op::Xor && immediate && quirks ? 3 : 2;
}

Instruction decode(const Code& code, Location location);
const Dialect& dialect();
CallConvention call_convention();
void translate(ir::Builder& block, u32 position);

}  // namespace curio::kram
