// Encodes RISC-V instructions, for tests that need no compiler.
#pragma once

#include "engine/toolchain/lowering/riscv.hpp"

namespace curio::riscv {

using lowering::Register;

inline u32 r_type(u32 funct7, Register rs2, Register rs1, u32 funct3, Register rd, u32 opcode = 0x33) {
  return funct7 << 25 | u32{rs2} << 20 | u32{rs1} << 15 | funct3 << 12 | u32{rd} << 7 | opcode;
}
inline u32 i_type(i32 immediate, Register rs1, u32 funct3, Register rd, u32 opcode = 0x13) {
  return static_cast<u32>(immediate) << 20 | r_type(0, 0, rs1, funct3, rd, opcode);
}
inline u32 s_type(i32 offset, Register rs2, Register rs1, u32 funct3) {
  return r_type(static_cast<u32>(offset >> 5) & 0x7F, rs2, rs1, funct3, static_cast<Register>(offset & 31), 0x23);
}
/// Encodes a branch of less than 2 KiB.
inline u32 b_type(i32 offset, Register rs2, Register rs1, u32 funct3) {
  const auto low = static_cast<Register>((offset & 30) | (offset < 0 ? 1 : 0));
  return r_type(static_cast<u32>(offset >> 5) & 0x7F, rs2, rs1, funct3, low, 0x63);
}
/// Returns the two instructions that load a value into a register.
inline std::array<u32, 2> load_immediate(Register to, u32 value) {
  return {((value + 0x800) & 0xFFFFF000) | u32{to} << 7 | 0x37, i_type(sign_extend(value, 12), to, 0, to)};
}

}  // namespace curio::riscv
