#include "engine/translate/wasm/emitter.hpp"

#include "engine/translate/graph.hpp"

namespace curio::wasm {

using ir::Id;
using ir::Node;
using ir::Op;

u32 Emitter::add_locals(Type type, u32 count) {
  const auto first = static_cast<u32>(budget + 1 + locals_.size());
  locals_.insert(locals_.end(), count, type);
  return first;
}

u32 Emitter::local_of(Id id) {
  const Node& node = block_.nodes[id];
  u32& local = node_locals_[id];
  if (local != 0) return local;
  if (ir::is_vector(node.op)) return local = add_locals(Type::V128, 2);
  return local = add_locals(ir::is_wide(node) ? Type::I64 : Type::I32);
}

void Emitter::push(Id id, u32 half) {
  const Node& node = block_.nodes[id];
  if (node.op == Op::Constant) return out_.constant(node.number);
  get(local_of(id) + half);
}

void Emitter::push_index(Id id, int shift) {
  push(id);
  if (id != 0 && shift != 0) out_.apply(Instruction::I32Shl, static_cast<u32>(shift));
}

void Emitter::push_field(u32 index) {
  out_.constant(0);
  out_.load(field_at(index).width, number_of(field_at(index).data));
}

void Emitter::write_field(u32 index, Id value) {
  write([&] { out_.constant(0); }, number_of(field_at(index).data), field_at(index).byte_size(), value);
}

void Emitter::write_constant(const void* variable, size_t size, u32 value) {
  out_.constant(0);
  out_.constant(value);
  out_.store(size, number_of(variable));
}

void Emitter::emit_nodes(const std::vector<Id>& nodes) {
  for (const Id id : nodes) {
    const Node& node = block_.nodes[id];
    if (ir::is_effect(node.op)) {
      emit_effect(id, node);
    } else if (node.op == Op::Calculate) {
      emit_calculation(id, node);
    } else if (ir::is_vector(node.op)) {
      for (const u32 half : {0U, 1U}) {
        push_vector_half(node, half);
        set(local_of(id) + half);
      }
    } else if (node.op != Op::Pinned) {
      push_value_of(node);
      set(local_of(id));
    }
  }
}

void Emitter::emit_effect(Id id, const Node& node) {
  switch (node.op) {
    case Op::Guard:
      push_comparison(ir::opposite(block_.nodes[node.a].op), block_.nodes[node.a]);
      return emit_side_exit_if(id);
    case Op::GuardDepth:
      get(depths_ + node.width);
      out_.apply(Instruction::I32LtU, node.number);
      return emit_side_exit_if(id);
    case Op::SetField: return write_field(node.number, node.a);
    case Op::SetLane: return write([&] { push_index(node.a, 2); }, number_of(field_at(node.number).data), 4, node.b);
    case Op::RefundSteps:
      get(budget);
      push(node.a);
      out_.put(Instruction::I32Add);
      return set(budget);
    default: return emit_access(id, node);
  }
}

void Emitter::push_value_of(const Node& node) {
  using enum Instruction;
  const auto combine = [&](Instruction instruction) {
    push(node.a);
    push(node.b);
    out_.put(instruction);
  };
  switch (node.op) {
    case Op::Field: return push_field(node.number);
    case Op::StackCell:
      get(depths_ + node.width);
      out_.apply(I32Shl, 2);
      return out_.load(4, number_of(stacks_[node.width].cells->bytes()) + 4 * node.number);
    case Op::StackDepth: return get(depths_ + node.width);
    case Op::Load:
      push_index(node.a, memory_.unit_shift());
      return out_.load(node.width * memory_.unit_size(), offset_in_memory(node));
    case Op::Lane: push_index(node.a, 2); return out_.load(4, number_of(field_at(node.number).data));
    case Op::Add: return combine(I32Add);
    case Op::Subtract: return combine(I32Sub);
    case Op::Multiply: return combine(I32Mul);
    case Op::And: return combine(I32And);
    case Op::Or: return combine(I32Or);
    case Op::Xor: return combine(I32Xor);
    case Op::ShiftLeft: return combine(I32Shl);
    case Op::ShiftRight: return combine(I32ShrU);
    case Op::ShiftRightSigned: return combine(I32ShrS);
    case Op::RotateLeft: return combine(I32Rotl);
    case Op::Swap: return push_swapped(node.a);
    case Op::SignExtend: push(node.a); return out_.put(block_.nodes[node.b].number == 8 ? I32Extend8S : I32Extend16S);
    case Op::Divide: return combine(I32DivU);  // A guard has ruled out the divisors that would trap.
    case Op::DivideSigned: return combine(I32DivS);
    case Op::Select:
      push(node.b);
      push(node.c);
      push_comparison(block_.nodes[node.a].op, block_.nodes[node.a]);
      return out_.put(Select);
    case Op::AllEqual:
    case Op::AllAbove: return push_all_lanes(node);
    case Op::JoinWords:
    case Op::LowWord:
    case Op::HighWord: return push_words(node);
    default: return push_comparison(node.op, node);
  }
}

void Emitter::push_comparison(Op op, const Node& node) {
  using enum Instruction;
  constexpr std::array instructions{I32Eq, I32Ne, I32LtU, I32GeU, I32LtS, I32GeS, I32LtS, I32GeS};
  push(node.a);
  push(node.b);
  if (op >= Op::Behind) {
    out_.put(I32Sub);
    out_.constant(0);
  }
  out_.put(instructions[static_cast<size_t>(op) - static_cast<size_t>(Op::Equal)]);
}

void Emitter::push_swapped(Id id) {
  using enum Instruction;
  push(id);
  out_.apply(I32And, 0xFF00FF00);
  out_.apply(I32Rotl, 8);
  push(id);
  out_.apply(I32And, 0x00FF00FF);
  out_.apply(I32Rotr, 8);
  out_.put(I32Or);
}

}  // namespace curio::wasm
