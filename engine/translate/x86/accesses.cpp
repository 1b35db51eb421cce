// The emitter's loads and stores, with their guards and change flags, and what it records for the profiler.

#include "engine/translate/x86/emitter.hpp"

namespace curio::native {

x86::Mem Emitter::indexed(const x86::Gp& array, ir::Id base, u32 offset, u32 shift, u32 size) {
  const ir::Node& node = block_.nodes[base];
  if (node.op == ir::Op::Constant) return x86::ptr(array, static_cast<i32>((node.number + offset) << shift), size);
  return x86::ptr(array, general(operand(base), x86::ecx).r64(), shift, static_cast<i32>(offset << shift), size);
}

x86::Mem Emitter::memory_at(const ir::Node& node) {
  const auto shift = static_cast<u32>(memory_.unit_shift());
  return indexed(memory_base, node.a, node.number, shift, u32{node.width} << shift);
}

void Emitter::emit_access(ir::Id id, const ir::Node& node) {
  switch (node.op) {
    case ir::Op::GuardSafeChunk: return emit_chunk_guard(id);
    case ir::Op::GuardUnwatched:
    case ir::Op::GuardData: return emit_mark_guard(id, marks_refused_by(node.op));
    case ir::Op::Store: return emit_store(node);
    case ir::Op::FlagChange: return emit_change_flags(node);
    case ir::Op::LogTransfer: return emit_transfer(node);
    default: return emit_count(node);
  }
}

void Emitter::emit_store(const ir::Node& node) {
  if (!schedule_.stores_swapped(node)) return write(memory_at(node), operand(node.b));
  const x86::Mem to = memory_at(node);
  const x86::Gp value = general(operand(block_.nodes[node.b].a), x86::eax);
  if (has_movbe_) return void(out_.movbe(to, value));
  move(x86::eax, value);
  out_.bswap(x86::eax);
  move(to, x86::eax);
}

void Emitter::emit_chunk_guard(ir::Id id) {
  const i32 chunks_on = static_cast<i32>(block_.nodes[id].number) >> CodeMap::chunk_bits;
  const asmjit::Label closed = out_.newLabel();
  const asmjit::Label resume = out_.newLabel();
  move(x86::ecx, operand(block_.nodes[id].a));
  out_.shr(x86::ecx, CodeMap::chunk_bits);
  // The low byte of the context's address is 0, which means closed. The host fuses a comparison with that register and
  // the jump, as it would not with a constant.
  static_assert(NativeContextMemory::alignment % 256 == 0);
  out_.cmp(x86::byte_ptr(context_base, x86::rcx, 0, i32{sizeof(NativeContext)} + chunks_on), context_base.r8());
  out_.je(closed);
  out_.bind(resume);
  out_of_line_.emplace_back([=, this] {
    out_.bind(closed);
    out_.add(x86::ecx, chunks_on);
    out_.call(asmjit::Imm(stubs_.open_chunk));
    out_.jnz(resume);
  });
  side_exit_label(id);  // The closed path falls through into the side exit, which is emitted straight after it.
}

void Emitter::emit_mark_guard(ir::Id id, u8 wanted_marks) {
  const ir::Node& node = block_.nodes[id];
  out_.mov(x86::rax, config_.code_map.probe.marks().data());
  const x86::Mem marks = indexed(x86::rax, node.a, node.number, 0, node.width);
  const auto mask = static_cast<i32>(wanted_marks * 0x01010101U);
  if (node.width == ir::vector_bytes) {
    out_.vmovdqu(x86::ymm15, marks);
    out_.mov(x86::eax, mask);
    out_.vmovd(x86::xmm14, x86::eax);
    out_.vpbroadcastd(x86::ymm14, x86::xmm14);
    out_.vptest(x86::ymm15, x86::ymm14);
  } else {
    out_.test(marks, node.width == 4 ? mask : static_cast<i8>(mask));
  }
  out_.jnz(side_exit_label(id));
}

// A store of several units may reach into the next page, and flagging that one too is cheaper than finding out.
void Emitter::emit_change_flags(const ir::Node& node) {
  const int shift = Region::page_bits - memory_.unit_shift();
  x86::Mem flags = page_flags(memory_, node.width > 1 ? 2 : 1);
  if (node.a == 0) {
    flags.resetIndex();
    flags.addOffset(node.number >> shift);
  } else {
    move(x86::ecx, operand(node.a));
    out_.shr(x86::ecx, shift);
  }
  out_.mov(flags, -1);
}

void Emitter::emit_count(const ir::Node& node) {
  out_.mov(x86::rax, counters_->counters(node.op == ir::Op::CountWrite ? Access::Write : Access::Read, node.width));
  out_.sub(indexed(x86::rax, node.a, node.number, 2, 4), 1);
  const asmjit::Label first_use = out_.newLabel();
  const asmjit::Label resume = out_.newLabel();
  out_.jc(first_use);
  out_.bind(resume);
  out_of_line_.emplace_back([=, this, base = operand(node.a)] {
    out_.bind(first_use);
    move(x86::ecx, base);
    out_.add(x86::ecx, node.number);
    out_.shr(x86::ecx, ProfileCounters::group_bits);
    out_.mov(x86::rax, counters_->used_groups());
    out_.mov(x86::byte_ptr(x86::rax, x86::rcx), 1);
    out_.jmp(resume);
  });
}

// The steps of the whole block have been taken from the budget already.
void Emitter::emit_transfer(const ir::Node& node) {
  const x86::Mem next = x86::qword_ptr(context_base, offsetof(NativeContext, next_transfer));
  out_.mov(x86::rcx, next);
  out_.mov(x86::rax, x86::qword_ptr(context_base, offsetof(NativeContext, last_step)));
  out_.sub(x86::rax, budget);
  out_.sub(x86::rax, block_.steps - block_.nodes[node.c].number);
  out_.mov(x86::qword_ptr(x86::rcx, offsetof(Transfer, step)), x86::rax);
  write(x86::dword_ptr(x86::rcx, offsetof(Transfer, from)), asmjit::Imm(node.number));
  write(x86::dword_ptr(x86::rcx, offsetof(Transfer, to)), operand(node.a));
  write(x86::dword_ptr(x86::rcx, offsetof(Transfer, depth)), operand(node.b));
  out_.add(x86::rcx, sizeof(Transfer));
  out_.mov(next, x86::rcx);
}

}  // namespace curio::native
