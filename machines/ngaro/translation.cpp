// Writes the Ngaro family's instructions for the translator.

#include "engine/translate/builder.hpp"
#include "machines/ngaro/instructions.hpp"

namespace curio::ngaro {

void translate(const Revision& revision, ir::Builder& block, u32 position) {
  using ir::Value;
  constexpr size_t data = 0;
  constexpr size_t addresses = 1;
  if (position >= revision.code_size) return block.refuse();
  const u32 cell = block.assume(block.code(position));
  const Op op = op_of(static_cast<i32>(cell), revision);
  const Definition& definition = definition_of(op);
  const Value operand = definition.has_operand ? block.code(position + 1) : 0;
  const u32 next = position + (definition.has_operand ? 2 : 1);
  const Value top = definition.takes >= 1 ? block.pop(data) : 0;
  const Value second = definition.takes >= 2 ? block.pop(data) : 0;
  const auto give = [&](auto... values) { (block.push(data, values), ...); };

  switch (op) {
    case Op::Nop:
    case Op::Drop: break;
    case Op::Lit: give(operand); break;
    case Op::Dup: give(top, top); break;
    case Op::Swap: give(top, second); break;
    case Op::Push: block.push(addresses, top); break;
    case Op::Pop: give(block.pop(addresses)); break;
    case Op::Call:
    case Op::ImplicitCall: block.push(addresses, next - 1); return block.jump(op == Op::Call ? operand : cell);
    case Op::Jump: return block.jump(operand);
    case Op::Return: return block.jump(block.pop(addresses) + 1);
    case Op::ReturnIfZero:
      if (block.assume(equal(top, 0)) != 0) return block.jump(block.pop(addresses) + 1);
      give(top);
      break;
    case Op::Loop:
      if (block.assume(less(0, top - 1)) == 0) break;
      give(top - 1);
      return block.jump(operand);
    case Op::JumpIfGreater: return block.branch(less(top, second), operand, next);
    case Op::JumpIfLess: return block.branch(less(second, top), operand, next);
    case Op::JumpIfDifferent: return block.branch(different(second, top), operand, next);
    case Op::JumpIfEqual: return block.branch(equal(second, top), operand, next);
    case Op::Fetch: give(block.load(top)); break;
    case Op::Store: block.store(top, second); break;
    case Op::Add: give(second + top); break;
    case Op::Subtract: give(second - top); break;
    case Op::Multiply: give(second * top); break;
    case Op::DivideWithRemainder: {
      block.require(below(1, top + 1));  // Not 0, nor the -1 that can trap the host.
      const Value quotient = block.make(ir::Op::DivideSigned, second, top);
      give(second - quotient * top, quotient);
      break;
    }
    case Op::And: give(second & top); break;
    case Op::Or: give(second | top); break;
    case Op::Xor: give(second ^ top); break;
    case Op::ShiftLeft: give(second << top); break;
    case Op::ShiftRight: give(block.make(ir::Op::ShiftRightSigned, second, top)); break;
    case Op::Increment: give(top + 1); break;
    case Op::Decrement: give(top - 1); break;
    case Op::In: {
      const std::optional<u32> index = block.card_register_at(top, {card_port, 1});
      if (!index) return block.refuse();
      give(block.read_card(*index));
      break;
    }
    case Op::Out: {
      const std::optional<u32> index = block.card_register_at(top, {card_port, 1});
      if (!index) return block.refuse();
      block.write_card(*index, second);
      if (!revision.implicit_calls) block.set_lane(block.field_named("ports"), 0, 0);
      break;
    }
    default: return block.refuse();
  }
  block.jump(next);
}

}  // namespace curio::ngaro
