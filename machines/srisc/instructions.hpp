// SimpleRISC's instruction set, as its interpreter, assembler, disassembler, translation and lowering share it.
#pragma once

#include <array>

#include "engine/hardware/machine/machine_type.hpp"

namespace curio::srisc {

constexpr size_t usual_memory = 16 * mebibyte;
constexpr size_t largest_memory = 256 * mebibyte;

constexpr u32 timer_word = 0xFFFFFFF4;
constexpr u32 input_word = 0xFFFFFFF8;
constexpr u32 output_word = 0xFFFFFFFC;

enum class Op : u8 {
  Add,
  Sub,
  And,
  Or,
  Xor,
  Not,
  Load,
  Store,
  Jump,
  Branch,
  Cmp,  //
  Beq = 12,
  Bne,
  Blt,
  Bgt,
  LoadI,
  Call,
  LoadI16,
  LoadI16H,
};

/// The parts of an instruction word, as masks.
enum Part : u32 {
  Opcode = 0x3FU << 26,
  Rd = 7U << 23,
  Rs1 = 7U << 20,
  Rs2 = 7U << 17,
  Immediate16 = (1U << 16) - 1,
  Immediate17 = (1U << 17) - 1,
  Immediate23 = (1U << 23) - 1,
};

constexpr u32 part_of(u32 word, u32 part) { return (word & part) >> std::countr_zero(part); }

struct Definition {
  std::string_view name;  ///< Empty for an opcode that is no instruction.
  u32 parts = 0;          ///< The parts that it uses. Operands are written in the order Rd, Rs1, Rs2, immediate.
  Flow flow = Flow::Next;
  std::string_view help{};

  constexpr bool relative() const { return flow != Flow::Next && (parts & Immediate17) != 0; }
  constexpr u32 immediate_part() const {
    return (parts & Immediate23) == Immediate23 ? Immediate23 : parts & Immediate17;
  }
};

/// The instructions, by opcode.
constexpr std::array<Definition, 64> definitions{{
    {"add", Rd | Rs1 | Rs2, Flow::Next, "First = second + third."},
    {"sub", Rd | Rs1 | Rs2, Flow::Next, "First = second - third."},
    {"and", Rd | Rs1 | Rs2, Flow::Next, "First = second and third, bit by bit."},
    {"or", Rd | Rs1 | Rs2, Flow::Next, "First = second or third, bit by bit."},
    {"xor", Rd | Rs1 | Rs2, Flow::Next, "First = second xor third, bit by bit."},
    {"not", Rd, Flow::Next, "Flips every bit of the register."},
    {"load", Rd | Rs2 | Immediate17, Flow::Next, "First = the word at second + offset."},
    {"store", Rd | Rs2 | Immediate17, Flow::Next, "The word at second + offset = first."},
    {"jump", Immediate17, Flow::Jump, "Jumps. A jump to itself halts."},
    {"branch", Rs2 | Immediate17, Flow::Branch, "Jumps if the register is 0."},
    {"cmp", Rs1 | Rs2, Flow::Next, "Z = first equals second; N = first is less, signed. Sets the cmp flag for good."},
    {},
    {"beq", Rs2 | Immediate17, Flow::Branch, "Jumps if Z is set; before any CMP, if the register is 0."},
    {"bne", Rs2 | Immediate17, Flow::Branch, "Jumps if Z is clear; before any CMP, if the register is not 0."},
    {"blt", Rs2 | Immediate17, Flow::Branch, "Jumps if N is set; before any CMP, if the register is negative."},
    {"bgt", Rs2 | Immediate17, Flow::Branch,
     "Jumps if N and Z are clear; before any CMP, if the register is positive."},
    {"loadi", Rd | Immediate23, Flow::Next, "The register = a signed 23-bit number."},
    {"call", Rd, Flow::Jump, "Jumps to the address in the register. It saves no return address."},
    {"loadi16", Rd | Immediate16, Flow::Next, "Sets the low half of the register."},
    {"loadi16h", Rd | Immediate16, Flow::Next, "Sets the high half of the register."},
}};

constexpr const Definition& definition_of(u32 word) { return definitions[part_of(word, Opcode)]; }

/// The set bits that the instruction has no use for.
constexpr u32 stray_bits(u32 word) { return word & ~(Opcode | definition_of(word).parts); }

Instruction decode(const Code& code, Location location);
const Dialect& dialect();
CallConvention call_convention();
void translate(ir::Builder& block, u32 position);
extern const lowering::Target c_target;

}  // namespace curio::srisc
