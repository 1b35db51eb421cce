// The emitter's ways into and out of a block: the checks at its start, its exits, and the jumps to other blocks.

#include "engine/translate/parallel_moves.hpp"
#include "engine/translate/x86/emitter.hpp"

namespace curio::native {

void Emitter::emit() {
  emit_entry();
  emit_nodes(schedule_.path());
  emit_side_exit(block_.exits.back(), schedule_.last_exit(), registers_.homes_of(schedule_.last_exit()));
  for (const auto& emit_part : out_of_line_) emit_part();
  out_.bind(no_room_);
  out_.add(budget, block_.steps);
  emit_return(ir::Exit::Kind::Interpret, block_.start);
  out_.bind(wrong_guess_);
  emit_return(ir::Exit::Kind::WrongGuess, block_.start);
  out_.bind(too_shallow_);
  if (const std::optional<ir::Link> link = ir::link_when_too_shallow(block_, entry_)) emit_link(*link);
}

// The budget and the stacks are checked once, for the whole path. An exit gives back the steps it did not take.
void Emitter::emit_entry() {
  out_.bind(start_);
  for (const auto& [index, value] : block_.guesses) {
    const std::optional<size_t> pinned = ir::pinned_index(config_.pinned, index);
    const Operand field = pinned ? Operand(pinned_register(*pinned)) : field_at(index);
    out_.emit(x86::Inst::kIdCmp, field, sign_extend(value, 8 * static_cast<int>(bytes_in(field))));
    out_.jne(wrong_guess_);
  }
  out_.bind(after_guesses_);
  for (size_t stack = 0; stack < stacks_.size(); ++stack) {
    if (block_.depth[stack] == 0) continue;
    compare_depth(stack, block_.depth[stack]);
    out_.js(too_shallow_);
  }
  out_.sub(budget, block_.steps);
  out_.jb(no_room_);
  for (size_t stack = 0; stack < stacks_.size(); ++stack) {
    if (block_.room[stack] == 0) continue;
    compare_depth(stack, stacks_[stack].cells->size() + 1 - static_cast<size_t>(block_.room[stack]));
    out_.jns(no_room_);
  }
}

// A stack is far smaller than 2 GiB, so the low halves of two addresses in it tell which is larger.
void Emitter::compare_depth(size_t stack, size_t cells) {
  const auto bottom = reinterpret_cast<std::uintptr_t>(stacks_[stack].cells->bytes());
  out_.cmp(stack_tops[stack].r32(), static_cast<i32>(bottom + 4 * cells));
}

asmjit::Label Emitter::side_exit_label(ir::Id guard) {
  const asmjit::Label label = out_.newLabel();
  const ir::Exit& exit = block_.exits[block_.nodes[guard].exit];
  const ir::Schedule::SideExit& side_exit = schedule_.side_exit_of(guard);
  out_of_line_.emplace_back([this, label, &exit, &side_exit, homes = registers_.homes_of(side_exit)] {
    out_.bind(label);
    emit_side_exit(exit, side_exit, homes);
  });
  return label;
}

void Emitter::emit_side_exit(const ir::Exit& exit, const ir::Schedule::SideExit& side_exit,
                             const std::vector<ir::RegisterAllocator::Home>& homes) {
  registers_.begin_side_exit(exit, side_exit, homes);
  emit_nodes(side_exit.nodes);
  emit_exit(exit);
}

void Emitter::emit_exit(const ir::Exit& exit) {
  for (const auto& [place, value] : exit.writes) {
    write(place.stack == ir::Place::no_stack
              ? field_at(static_cast<u32>(place.index))
              : x86::dword_ptr(stack_tops[static_cast<size_t>(place.stack)], 4 * place.index),
          operand(value));
  }
  for (size_t stack = 0; stack < stacks_.size(); ++stack) {
    if (exit.growth[stack] != 0) out_.add(stack_tops[stack], 4 * exit.growth[stack]);
  }
  if (exit.steps != block_.steps) out_.add(budget, block_.steps - exit.steps);
  if (exit_counts_ != nullptr) {
    out_.mov(x86::rax, exit_counts_ + exit.steps);
    out_.add(x86::qword_ptr(x86::rax), 1);
  }
  if (block_.nodes[exit.target].op != ir::Op::Constant) move(x86::eax, operand(exit.target));
  emit_pinned(exit);
  emit_link(ir::link_of(block_, entry_, exit, config_.pinned));
}

void Emitter::emit_pinned(const ir::Exit& exit) {
  std::vector<ir::Move<Operand>> moves;
  for (size_t index = 0; index < config_.pinned.size(); ++index) {
    const Operand to = pinned_register(index);
    const Operand from = operand(exit.pinned[index]);
    if (to != from) moves.push_back({to, from});
  }
  ir::emit_parallel_moves<Operand>(std::move(moves), x86::ecx,
                                   [this](const Operand& to, const Operand& from) { move(to, from); });
}

void Emitter::emit_link(const ir::Link& link) {
  using Kind = ir::Link::Kind;
  switch (link.kind) {
    case Kind::Lookup: emit_lookup(); break;
    case Kind::Return: emit_return(link.reason, link.position); break;
    case Kind::Loop: out_.jmp(start_); break;
    case Kind::LoopPastGuesses: out_.jmp(after_guesses_); break;
    case Kind::Direct:
      out_.mov(x86::rdx, &config_.entry_for(link.position, link.variant));
      out_.jmp(x86::qword_ptr(x86::rdx));
      break;
  }
}

// The exit has left its target in eax.
void Emitter::emit_lookup() {
  out_.imul(x86::ecx, x86::eax, static_cast<i32>(JumpTable::multiplier));
  out_.shr(x86::ecx, 32 - JumpTable::bits);
  out_.mov(x86::rdx, x86::ptr(context_base, x86::rcx, 3, offsetof(NativeContext, jump_table)));
  out_.cmp(x86::eax, x86::dword_ptr(x86::rdx, offsetof(BlockEntry, position)));
  out_.jne(asmjit::Imm(stubs_.epilogue));
  out_.jmp(x86::qword_ptr(x86::rdx));
}

void Emitter::emit_return(ir::Exit::Kind kind, u32 position) {
  if (kind != ir::Exit::Kind::Interpret) {
    out_.mov(x86::rax, &entry_);
    out_.mov(x86::ptr(context_base, offsetof(NativeContext, exited)), x86::rax);
  }
  out_.mov(x86::byte_ptr(context_base, offsetof(NativeContext, exit_kind)), static_cast<u8>(kind));
  out_.mov(x86::eax, position);
  out_.jmp(asmjit::Imm(stubs_.epilogue));
}

}  // namespace curio::native
