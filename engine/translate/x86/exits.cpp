// The emitter's ways into and out of a block: the checks at its start, its exits, and the jumps to other blocks.

#include "engine/translate/x86/emitter.hpp"

namespace curio::native {

void Emitter::emit() {
  emit_entry();
  emit_nodes(schedule_.path());
  emit_exit(block_.exits.back());
  for (const auto& emit_part : out_of_line_) emit_part();
  out_.bind(no_room_);
  out_.add(budget, block_.steps);
  emit_return(ir::Exit::Kind::Interpret, block_.start);
  out_.bind(wrong_guess_);
  emit_return(ir::Exit::Kind::WrongGuess, block_.start);
  out_.bind(too_shallow_);
  if (block_.depth != decltype(block_.depth){}) emit_link(block_.start, entry_.variant + 1);
}

// The budget and the stacks are checked once, for the whole path. An exit gives back the steps it did not take.
void Emitter::emit_entry() {
  out_.bind(start_);
  for (const auto& [index, value] : block_.guesses) {
    const auto pinned = static_cast<size_t>(std::ranges::find(config_.pinned, index) - config_.pinned.begin());
    const Operand field =
        pinned < config_.pinned.size() ? Operand(x86::gpd(pinned_registers[pinned])) : field_at(index);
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
    registers_.turn_to(exit, side_exit, homes);
    emit_nodes(side_exit.nodes);
    emit_exit(exit);
  });
  return label;
}

void Emitter::emit_exit(const ir::Exit& exit) {
  for (const auto& [place, value] : exit.writes) {
    write(place.stack == ir::Place::no_stack
              ? field_at(static_cast<u32>(place.index))
              : x86::dword_ptr(stack_tops[static_cast<size_t>(place.stack)], 4 * place.index),
          registers_[value]);
  }
  for (size_t stack = 0; stack < stacks_.size(); ++stack) {
    if (exit.growth[stack] != 0) out_.add(stack_tops[stack], 4 * exit.growth[stack]);
  }
  if (exit.steps != block_.steps) out_.add(budget, block_.steps - exit.steps);
  if (exit_counts_ != nullptr) {
    out_.mov(x86::rax, exit_counts_ + exit.steps);
    out_.add(x86::qword_ptr(x86::rax), 1);
  }
  if (block_.nodes[exit.target].op != ir::Op::Constant) move(x86::eax, registers_[exit.target]);
  emit_pinned(exit);
  emit_jump(exit);
}

// A register is set only once no other move needs what it holds. In a ring of moves, rcx takes the place of one.
void Emitter::emit_pinned(const ir::Exit& exit) {
  std::vector<std::pair<Operand, Operand>> moves;
  for (size_t index = 0; index < config_.pinned.size(); ++index) {
    const Operand to = x86::gpd(pinned_registers[index]);
    if (to != registers_[exit.pinned[index]]) moves.emplace_back(to, registers_[exit.pinned[index]]);
  }
  while (!moves.empty()) {
    const auto is_free = [&](const auto& one) {
      return std::ranges::count(moves, one.first, &std::pair<Operand, Operand>::second) == 0;
    };
    if (const auto next = std::ranges::find_if(moves, is_free); next != moves.end()) {
      move(next->first, next->second);
      moves.erase(next);
      continue;
    }
    move(x86::ecx, moves[0].first);
    for (auto& [to, from] : moves) from = from == moves[0].first ? Operand(x86::ecx) : from;
  }
}

bool Emitter::keeps_guesses(const ir::Exit& exit) const {
  return std::ranges::all_of(block_.guesses, [&](const auto& guess) {
    const auto pinned = static_cast<size_t>(std::ranges::find(config_.pinned, guess.first) - config_.pinned.begin());
    const ir::Place place{ir::Place::no_stack, static_cast<int>(guess.first)};
    if (pinned == config_.pinned.size())
      return std::ranges::count(exit.writes, place, &std::pair<ir::Place, ir::Id>::first) == 0;
    const ir::Node& value = block_.nodes[exit.pinned[pinned]];
    return exit.pinned[pinned] == pinned + 1 || (value.op == ir::Op::Constant && value.number == guess.second);
  });
}

void Emitter::emit_jump(const ir::Exit& exit) {
  using Kind = ir::Exit::Kind;
  constexpr u32 most_variants = 6;
  if (block_.nodes[exit.target].op != ir::Op::Constant) {
    out_.imul(x86::ecx, x86::eax, static_cast<i32>(JumpTable::multiplier));
    out_.shr(x86::ecx, 32 - JumpTable::bits);
    out_.mov(x86::rdx, x86::ptr(workspace_base, x86::rcx, 3, offsetof(Workspace, table)));
    out_.cmp(x86::eax, x86::dword_ptr(x86::rdx, offsetof(BlockEntry, position)));
    out_.jne(asmjit::Imm(stubs_.epilogue));
    out_.jmp(x86::qword_ptr(x86::rdx));
    return;
  }
  const u32 position = block_.nodes[exit.target].number;
  const u32 variant = exit.kind == Kind::Variant && exit.steps == 0 ? entry_.variant + 1 : 0;
  if (exit.kind >= Kind::Interpret || variant == most_variants) {
    emit_return(std::max(exit.kind, Kind::Interpret), position);
  } else if (position == entry_.position && variant == entry_.variant) {
    out_.jmp(keeps_guesses(exit) ? after_guesses_ : start_);
  } else {
    emit_link(position, variant);
  }
}

void Emitter::emit_link(u32 position, u32 variant) {
  out_.mov(x86::rdx, &config_.entry_for(position, variant));
  out_.jmp(x86::qword_ptr(x86::rdx));
}

void Emitter::emit_return(ir::Exit::Kind kind, u32 position) {
  if (kind != ir::Exit::Kind::Interpret) {
    out_.mov(x86::rax, &entry_);
    out_.mov(x86::ptr(workspace_base, offsetof(Workspace, left)), x86::rax);
  }
  out_.mov(x86::byte_ptr(workspace_base, offsetof(Workspace, kind)), static_cast<u8>(kind));
  out_.mov(x86::eax, position);
  out_.jmp(asmjit::Imm(stubs_.epilogue));
}

}  // namespace curio::native
