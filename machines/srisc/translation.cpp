// Writes SimpleRISC's instructions for the translator.

#include "engine/translate/builder.hpp"
#include "machines/srisc/instructions.hpp"

namespace curio::srisc {

void translate(ir::Builder& block, u32 position) {
  using ir::Value;
  // The immediate is left open, so that a program which rewrites it still runs one block.
  const Value whole = block.code(position, 4);
  const u32 immediate = definition_of(block.assume(whole & Opcode)).immediate_part();
  const u32 word = block.assume(whole & ~immediate);
  if (stray_bits(word) != 0 && !block.quirks()) return block.refuse();

  const Field* const registers = block.field_named("r0");
  const auto get = [&](u32 part) { return block.get(registers + part_of(word, part)); };
  const auto set = [&](Value value) { block.set(registers + part_of(word, Rd), value); };
  const auto flag = [&](std::string_view name) { return block.get(block.field_named(name)); };
  const auto compared = [&] { return block.assume(flag("cmp")) != 0; };
  const auto signed_part = [&](u32 bits) {
    return block.make(ir::Op::ShiftRightSigned, whole << (32 - bits), 32 - bits);
  };
  const auto jump_if = [&](Value taken, Value target) {
    block.require(different(target, position) | equal(taken, 0));  // Halting is left to the interpreter.
    block.branch(taken, target, position + 4);
  };
  const auto branch_if = [&](Value taken) { jump_if(taken, signed_part(17) + (position + 4)); };

  switch (static_cast<Op>(part_of(word, Opcode))) {
    case Op::Add: set(get(Rs1) + get(Rs2)); break;
    case Op::Sub: set(get(Rs1) - get(Rs2)); break;
    case Op::And: set(get(Rs1) & get(Rs2)); break;
    case Op::Or: set(get(Rs1) | get(Rs2)); break;
    case Op::Xor: set(get(Rs1) ^ get(Rs2)); break;
    case Op::Not: set(~get(block.quirks() ? Rs1 : Rd)); break;
    case Op::Load: set(block.load(get(Rs2) + signed_part(17), 4)); break;
    case Op::Store: block.store(get(Rs2) + signed_part(17), get(Rd), 4); break;
    case Op::Jump: return branch_if(block.make(ir::Op::Equal, 0, 0));
    case Op::Branch: return branch_if(equal(get(Rs2), 0));
    case Op::Cmp:
      block.set(block.field_named("z"), equal(get(Rs1), get(Rs2)));
      block.set(block.field_named("n"), less(get(Rs1), get(Rs2)));
      block.set(block.field_named("cmp"), 1);
      break;
    case Op::Beq: return branch_if(compared() ? flag("z") : equal(get(Rs2), 0));
    case Op::Bne: return branch_if(compared() ? equal(flag("z"), 0) : get(Rs2));
    case Op::Blt: return branch_if(compared() ? flag("n") : less(get(Rs2), 0));
    case Op::Bgt:
      if (compared()) return branch_if(equal(flag("n") | flag("z"), 0));
      return branch_if(block.make(ir::Op::NotLess, get(Rs2), block.quirks() ? 0 : 1));
    case Op::LoadI: set(signed_part(23)); break;
    case Op::Call: return jump_if(block.make(ir::Op::Equal, 0, 0), get(Rd));
    case Op::LoadI16: set((get(Rd) & 0xFFFF0000) | (whole & Immediate16)); break;
    case Op::LoadI16H: set((get(Rd) & 0x0000FFFF) | whole << 16); break;
    default: return block.refuse();
  }
  block.jump(position + 4);
}

}  // namespace curio::srisc
