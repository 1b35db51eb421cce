#include "engine/translate/x86/emitter.hpp"

namespace curio::native {

void Emitter::emit() {
  start_ = out_.newLabel();
  out_.bind(start_);
  // The budget and the room on the stacks are checked once, for the whole path. An exit gives back the steps it did not
  // take.
  const ir::Exit not_at_all{.kind = ir::Exit::Kind::Interpret, .writes = {}};
  side_exits_.push_back(
      {out_.newLabel(), &not_at_all, 0, {{ir::Op::Constant, asmjit::Imm(static_cast<i32>(block_.start)), {}}}});
  out_.sub(budget, block_.steps);
  out_.jb(side_exits_[0].label);
  for (size_t index = 0; index < around_.machine.state.stacks().size(); ++index) {
    const Stack& stack = around_.machine.state.stacks()[index];
    if (block_.room[index] == 0) continue;
    out_.cmp(at(stack.depth, 4), static_cast<int>(stack.cells->size()) - block_.room[index]);
    out_.jg(side_exits_[0].label);
  }

  const auto count = static_cast<ir::Id>(block_.nodes.size());
  for (ir::Id id = 1; id < count; ++id) {
    if (!ir::is_effect(block_.nodes[id].op) && !registers_.is_needed(id)) continue;
    emit_node(id, block_.nodes[id]);
    registers_.finish(id);
  }
  emit_exit(describe(block_.exits.back()));
  for (const SideExit& side : side_exits_) {
    out_.bind(side.label);
    emit_exit(side);
  }
}

Emitter::SideExit Emitter::describe(const ir::Exit& exit) {
  SideExit side{{}, &exit, registers_.spills(), {}};
  const auto add = [&](ir::Id id) {
    const ir::Node& node = block_.nodes[id];
    side.sources.push_back(ir::is_comparison(node.op) ? Source{node.op, registers_[node.a], registers_[node.b]}
                                                      : Source{node.op, registers_[id], {}});
  };
  side.sources.reserve(exit.writes.size() + 1);
  for (const auto& [place, value] : exit.writes) add(value);
  add(exit.target);
  return side;
}

asmjit::Label Emitter::label_of(u32 exit) {
  if (side_exits_.back().exit != &block_.exits[exit] || side_exits_.back().spills != registers_.spills()) {
    side_exits_.emplace_back(describe(block_.exits[exit])).label = out_.newLabel();
  }
  return side_exits_.back().label;
}

void Emitter::emit_exit(const SideExit& side) {
  const ir::Exit& exit = *side.exit;
  const std::span<const Stack> stacks = around_.machine.state.stacks();
  for (int stack = ir::Place::no_stack; stack < std::ssize(stacks); ++stack) {
    bool top_is_known = false;
    for (size_t i = 0; i < exit.writes.size(); ++i) {
      const ir::Place place = exit.writes[i].first;
      if (place.stack != stack) continue;
      if (stack != ir::Place::no_stack && !std::exchange(top_is_known, true)) {
        out_.mov(x86::eax, at(stacks[static_cast<size_t>(stack)].depth, 4));
        out_.mov(x86::rcx, stacks[static_cast<size_t>(stack)].cells->bytes());
        out_.lea(x86::rcx, x86::ptr(x86::rcx, x86::rax, 2));
      }
      write(stack == ir::Place::no_stack ? field_at(static_cast<u32>(place.index))
                                         : x86::dword_ptr(x86::rcx, 4 * place.index),
            side.sources[i]);
    }
  }
  for (size_t index = 0; index < stacks.size(); ++index) {
    if (exit.growth[index] != 0) out_.add(at(stacks[index].depth, 4), exit.growth[index]);
  }
  if (exit.steps != block_.steps) out_.add(budget, block_.steps - exit.steps);
  emit_jump(exit, side.sources.back());
}

void Emitter::emit_jump(const ir::Exit& exit, const Source& target) {
  constexpr u32 most_variants = 6;
  if (target.op != ir::Op::Constant) {
    const x86::Mem scratch = x86::dword_ptr(x86::rsp, spill_bytes - 4);
    if (ir::is_comparison(target.op)) write(scratch, target);
    move(x86::eax, ir::is_comparison(target.op) ? scratch : target.left);
    out_.imul(x86::ecx, x86::eax, static_cast<i32>(JumpTable::multiplier));
    out_.shr(x86::ecx, 32 - JumpTable::bits);
    out_.mov(x86::rdx, around_.table.slots.data());
    out_.mov(x86::rdx, x86::ptr(x86::rdx, x86::rcx, 3));
    out_.cmp(x86::eax, x86::dword_ptr(x86::rdx, offsetof(BlockEntry, position)));
    out_.jne(asmjit::Imm(leave_));
    out_.jmp(x86::qword_ptr(x86::rdx));
    return;
  }
  const auto position = target.left.as<asmjit::Imm>().valueAs<u32>();
  const u32 variant = exit.kind == ir::Exit::Kind::Variant && exit.steps == 0 ? entry_.variant + 1 : 0;
  if (exit.kind == ir::Exit::Kind::Interpret || variant == most_variants) {
    out_.mov(x86::rax, u64{BlockEntry::for_interpreter} << 32 | position);
    out_.jmp(asmjit::Imm(leave_));
  } else if (position == entry_.position && variant == entry_.variant) {
    out_.jmp(start_);
  } else {
    out_.mov(x86::rdx, &around_.entry_for(position, variant));
    out_.jmp(x86::qword_ptr(x86::rdx));
  }
}

}  // namespace curio::native
