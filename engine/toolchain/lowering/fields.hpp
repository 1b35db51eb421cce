// Decodes the fields of a RISC-V instruction.
#pragma once

#include "engine/toolchain/lowering/lowering.hpp"

namespace curio::lowering {

enum Opcode : u8 {
  LoadOpcode = 0x03,
  /// RISC-V leaves this opcode free. It has the form of a sum of registers, and funct7 is a Calculation.
  CalculationOpcode = 0x0B,
  FenceOpcode = 0x0F,
  ImmediateOpcode = 0x13,
  AuipcOpcode = 0x17,
  StoreOpcode = 0x23,
  RegisterOpcode = 0x33,
  LuiOpcode = 0x37,
  BranchOpcode = 0x63,
  JalrOpcode = 0x67,
  JalOpcode = 0x6F,
  SystemOpcode = 0x73,
};

/// The fields of an instruction, by the names in RISC-V's manual.
struct Fields {
  u32 bits(int first, int count) const { return word >> first & ((1U << count) - 1); }
  u32 opcode() const { return bits(0, 7); }
  u32 funct3() const { return bits(12, 3); }
  u32 funct7() const { return bits(25, 7); }
  Register rd() const { return static_cast<Register>(bits(7, 5)); }
  Register rs1() const { return static_cast<Register>(bits(15, 5)); }
  Register rs2() const { return static_cast<Register>(bits(20, 5)); }
  u32 upper() const { return word & 0xFFFFF000; }
  i32 immediate() const { return sign_extend(bits(20, 12), 12); }
  i32 store_offset() const { return sign_extend(funct7() << 5 | rd(), 12); }
  i32 branch_offset() const {
    return sign_extend(bits(31, 1) << 12 | bits(7, 1) << 11 | bits(25, 6) << 5 | bits(8, 4) << 1, 13);
  }
  i32 jump_offset() const {
    return sign_extend(bits(31, 1) << 20 | bits(12, 8) << 12 | bits(20, 1) << 11 | bits(21, 10) << 1, 21);
  }

  /// Returns the register that the instruction writes, or 0 if it writes none.
  Register result() const { return opcode() == StoreOpcode || opcode() == BranchOpcode ? 0 : rd(); }
  Flow flow() const {
    if ((opcode() == JalOpcode || opcode() == JalrOpcode) && rd() == ra) return Flow::Call;
    return opcode() == JalrOpcode && rd() == 0 && rs1() == ra ? Flow::Return : Flow::Next;
  }

  u32 word;
};

}  // namespace curio::lowering
