// The emitter's stores, with their guards and change flags, and what it records for the profiler.

#include "engine/translate/wasm/emitter.hpp"

namespace curio::wasm {

void Emitter::emit_access(ir::Id id, const ir::Node& node) {
  switch (node.op) {
    case ir::Op::GuardSafeChunk: return emit_chunk_guard(id, node);
    case ir::Op::GuardUnwatched:
    case ir::Op::GuardData: return emit_mark_guard(id, marks_refused_by(node.op));
    case ir::Op::Store: return emit_store(node);
    case ir::Op::FlagChange: return emit_change_flags(node);
    case ir::Op::LogTransfer: return emit_transfer(node);
    default: return emit_count(node);
  }
}

void Emitter::emit_store(const ir::Node& node) {
  const auto push_address = [&] { push_index(node.a, memory_.unit_shift()); };
  if (!schedule_.stores_swapped(node))
    return write(push_address, offset_in_memory(node), node.width * memory_.unit_size(), node.b);
  push_address();
  push_swapped(block_.nodes[node.b].a);
  out_.store(4, offset_in_memory(node));
}

void Emitter::emit_chunk_guard(ir::Id id, const ir::Node& node) {
  using enum Instruction;
  const auto chunks_on = static_cast<u32>(static_cast<i32>(node.number) >> CodeMap::chunk_bits);
  out_.begin(Block);  // It ends where the path goes on.
  out_.begin(Block);  // It ends where the chunk is known to be closed.
  push(node.a);
  out_.apply(I32ShrU, CodeMap::chunk_bits);
  out_.put(LocalTee, scratch_);
  out_.apply(I32GeU, config_.code_map.safe_limit());
  out_.hint(Code::Likelihood::Unlikely);
  out_.put(BrIf, 0);
  get(scratch_);
  out_.load(1, number_of(context_.open_chunks()) + chunks_on);
  out_.hint(Code::Likelihood::Likely);
  out_.put(BrIf, 1);
  out_.end();

  out_.constant(number_of(&context_));
  get(scratch_);
  out_.apply(I32Add, chunks_on);
  out_.constant(number_of(&Context::open_chunk));
  out_.call(CallIndirect, Signature::OpenChunk);
  out_.put(BrIf, 0);
  emit_side_exit(id);
  out_.end();
}

void Emitter::emit_mark_guard(ir::Id id, u8 wanted_marks) {
  const ir::Node& node = block_.nodes[id];
  for (u32 first = 0; first < node.width; first += 4) {
    push(node.a);
    out_.load(node.width, number_of(config_.code_map.probe.marks().data()) + node.number + first);
    if (first > 0) out_.put(Instruction::I32Or);
  }
  out_.apply(Instruction::I32And, wanted_marks * 0x01010101U);
  emit_side_exit_if(id);
}

// A store of several units may reach into the next page, and flagging that one too is cheaper than finding out.
void Emitter::emit_change_flags(const ir::Node& node) {
  const auto shift = static_cast<u32>(Region::page_bits - memory_.unit_shift());
  push(node.a);
  if (node.a != 0) out_.apply(Instruction::I32ShrU, shift);
  out_.constant(ir::all_bits);
  out_.store(node.width > 1 ? 2 : 1, number_of(memory_.change_flags()) + (node.number >> shift));
}

void Emitter::emit_count(const ir::Node& node) {
  using enum Instruction;
  const Access access = node.op == ir::Op::CountWrite ? Access::Write : Access::Read;
  const u32 counter = number_of(counters_->counters(access, node.width)) + 4 * node.number;
  push_index(node.a, 2);
  push_index(node.a, 2);
  out_.load(4, counter);
  out_.apply(I32Sub, 1);
  out_.store(4, counter);
  push(node.a);
  out_.apply(I32Add, node.number);
  out_.apply(I32ShrU, ProfileCounters::group_bits);
  out_.constant(1);
  out_.store(1, number_of(counters_->used_groups()));
}

// The steps of the whole block have been taken from the budget already.
void Emitter::emit_transfer(const ir::Node& node) {
  using enum Instruction;
  const auto push_transfer = [&] { get(scratch_); };
  out_.constant(0);
  out_.load(4, number_of(&context_.next_transfer));
  out_.put(LocalTee, scratch_);
  out_.constant(0);
  out_.access(I64Load, number_of(&context_.last_step));
  get(budget);
  out_.apply(I32Add, block_.steps - block_.nodes[node.c].number);
  out_.put(I64ExtendI32U);
  out_.put(I64Sub);
  out_.access(I64Store, offsetof(Transfer, step));
  push_transfer();
  out_.constant(node.number);
  out_.store(4, offsetof(Transfer, from));
  write(push_transfer, offsetof(Transfer, to), 4, node.a);
  write(push_transfer, offsetof(Transfer, depth), 4, node.b);
  out_.constant(0);
  push_transfer();
  out_.apply(I32Add, sizeof(Transfer));
  out_.store(4, number_of(&context_.next_transfer));
}

}  // namespace curio::wasm
