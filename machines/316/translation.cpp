// Writes the 316's instructions for the translator.

#include "engine/translate/builder.hpp"
#include "machines/316/instructions.hpp"

namespace curio::m316 {

void translate(ir::Builder& block, u32 position) {
  using ir::Value;
  const Pointers here{static_cast<u16>(position), static_cast<u16>(position >> 16)};
  const Pointers next = here.advanced();
  const Field* const r = block.field_named("r");
  // Reads code bit by bit, so that only the bits that the program rewrites are read when the block runs.
  const auto bits_from = [&](u32 first, u32 count, bool first_is_lowest) {
    u32 fixed = 0;
    Value rewritten = block.make(ir::Op::Or, 0, 0);
    for (u32 i = 0; i < count; ++i) {
      const u32 address = (first + i) % memory_bits;
      const u32 place = first_is_lowest ? i : count - 1 - i;
      if (const std::optional<u32> bit = block.fixed_code(address)) {
        fixed |= (*bit & 1) << place;
      } else {
        rewritten = rewritten | (block.code(address) & 1) << place;
      }
    }
    return rewritten | fixed;
  };
  const auto operand = [&] { return bits_from(here.operand_bit(operand_bits - 1), operand_bits, false); };
  const auto low_bit = [&] { return bits_from(here.operand_bit(0), 1, true); };
  const u32 onward = u32{next.p16} << 16 | next.p3;

  switch (static_cast<Op>(block.assume(bits_from(here.p3, opcode_bits, true)))) {
    case Op::Nop: break;
    case Op::Ldr: block.set(r, block.load(operand()) & 1); break;
    case Op::Str: {
      const Value address = operand();
      block.require(different(address, poll_address));
      block.store(address, block.get(r));
      break;
    }
    case Op::Jz3: return block.branch(block.get(r), onward, operand() | (onward & 0xFFFF0000));
    case Op::Jz16: return block.branch(block.get(r), onward, operand() << 16 | next.p3);
    case Op::Andr: block.set(r, block.get(r) & low_bit()); break;
    case Op::Orr: block.set(r, block.get(r) | low_bit()); break;
    case Op::Xorr: block.set(r, block.get(r) ^ low_bit()); break;
  }
  block.jump(onward);
}

}  // namespace curio::m316
