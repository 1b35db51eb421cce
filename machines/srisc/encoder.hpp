// Emits SimpleRISC's instructions for lowered C. That code never uses CMP, so that BEQ, BNE and BLT go on testing a
// register. It never uses NOT or BGT either, which --quirks changes.
#pragma once

#include "engine/toolchain/lowering/emitter.hpp"
#include "machines/srisc/instructions.hpp"

namespace curio::srisc {

class Encoder {
 public:
  /// r0 holds 0, and the next three are for temporaries. The rest hold some of RISC-V's registers.
  enum MachineRegister : u8 { Zero, T, U, V, FirstMapped };

 protected:
  explicit Encoder(lowering::Emitter& code) : code_(code) {}

  void put_word(u32 word) {
    for (int shift = 0; shift < 32; shift += 8) code_.put(word >> shift & 0xFF);
  }
  void put_word(Op op, MachineRegister rd, u32 rest) { put_word(static_cast<u32>(op) << 26 | u32{rd} << 23 | rest); }
  void put(Op op, MachineRegister rd, MachineRegister rs1, MachineRegister rs2) {
    put_word(op, rd, u32{rs1} << 20 | u32{rs2} << 17);
  }
  void put_access(Op op, MachineRegister rd, MachineRegister base, u32 offset) {
    put_word(op, rd, u32{base} << 17 | (offset & Immediate17));
  }
  /// Emits a relative jump or branch, to a label that is sure to be near.
  void put_jump(Op op, MachineRegister tested, lowering::Label target) {
    put_access(op, Zero, tested, code_.address_of(target) - code_.here() - 4);
  }

  MachineRegister set(MachineRegister to, u32 value) {
    const bool fits = static_cast<u32>(sign_extend(value, 23)) == value;
    put_word(Op::LoadI, to, value & Immediate23);
    if (!fits) put_word(Op::LoadI16H, to, value >> 16);
    return to;
  }
  void copy(MachineRegister to, MachineRegister from) {
    if (to != from) put(Op::Or, to, from, from);
  }

  /// Emits a few instructions that are skipped if the branch is taken.
  void unless(Op branch, MachineRegister tested, const auto& write) {
    const lowering::Label after = code_.new_label();
    put_jump(branch, tested, after);
    write();
    code_.place(after);
  }

 private:
  lowering::Emitter& code_;
};

}  // namespace curio::srisc
