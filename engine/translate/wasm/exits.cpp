// The emitter's ways into and out of a block: the checks at its start, its exits, and the jumps to other blocks.

#include <algorithm>

#include "engine/translate/wasm/emitter.hpp"

namespace curio::wasm {
namespace {

bool loops(const ir::Link& link) {
  return link.kind == ir::Link::Kind::Loop || link.kind == ir::Link::Kind::LoopPastGuesses;
}

/// The pinned fields have the first nodes.
ir::Id node_of_pinned(size_t index) { return static_cast<ir::Id>(index + 1); }

}  // namespace

// A browser checks for interruptions at the start of a loop, so only a block that needs a loop gets one.
void Emitter::emit(Module& module) {
  const bool has_loop = std::ranges::any_of(
      block_.exits, [&](const ir::Exit& exit) { return loops(ir::link_of(block_, entry_, exit, config_.pinned)); });
  out_.begin(has_loop ? Instruction::Loop : Instruction::Block);
  emit_entry();
  emit_nodes(schedule_.path());
  emit_nodes(schedule_.last_exit().nodes);
  emit_exit(block_.exits.back());
  out_.end();
  out_.put(Instruction::Unreachable);
  out_.put(Instruction::End);
  const Code body = std::exchange(out_, {});

  // Only now is it known which of the pinned fields the block reads.
  for (size_t index = 0; index < config_.pinned.size(); ++index) {
    if (node_locals_[node_of_pinned(index)] == 0) continue;
    push_field(config_.pinned[index]);
    set(local_of(node_of_pinned(index)));
  }
  module.add(locals_, out_, body);
}

// The budget and the stacks are checked once, for the whole path. An exit gives back the steps it did not take.
void Emitter::emit_entry() {
  using enum Instruction;
  using Kind = ir::Link::Kind;
  const ir::Link no_room{Kind::Return, block_.start, 0, ir::Exit::Kind::Interpret};
  for (const auto& [index, value] : block_.guesses) {
    push_field(index);
    out_.apply(I32Ne, value);
    emit_link_if({Kind::Return, block_.start, 0, ir::Exit::Kind::WrongGuess});
  }
  for (u32 stack = 0; stack < stacks_.size(); ++stack) {
    out_.constant(0);
    out_.load(4, number_of(stacks_[stack].depth));
    set(depths_ + stack);
    if (block_.depth[stack] == 0) continue;
    get(depths_ + stack);
    out_.apply(I32LtU, block_.depth[stack]);
    emit_link_if(ir::link_when_too_shallow(block_, entry_).value());
  }
  get(budget);
  out_.apply(I32LtU, block_.steps);
  for (u32 stack = 0; stack < stacks_.size(); ++stack) {
    if (block_.room[stack] == 0) continue;
    get(depths_ + stack);
    out_.apply(I32GtU, static_cast<u32>(stacks_[stack].cells->size()) - static_cast<u32>(block_.room[stack]));
    out_.put(I32Or);
  }
  emit_link_if(no_room);
  add_to_budget(0 - block_.steps);
}

void Emitter::add_to_budget(u32 steps) {
  if (steps == 0) return;
  get(budget);
  out_.apply(Instruction::I32Add, steps);
  set(budget);
}

void Emitter::emit_side_exit_if(ir::Id guard) {
  out_.hint(Code::Likelihood::Unlikely);
  out_.begin(Instruction::If);
  emit_side_exit(guard);
  out_.end();
}

void Emitter::emit_side_exit(ir::Id guard) {
  emit_nodes(schedule_.side_exit_of(guard).nodes);
  emit_exit(block_.exits[block_.nodes[guard].exit]);
}

void Emitter::emit_exit(const ir::Exit& exit) {
  using enum Instruction;
  for (const auto& [place, value] : exit.writes) {
    if (place.stack == ir::Place::no_stack) {
      write_field(static_cast<u32>(place.index), value);
      continue;
    }
    const auto stack = static_cast<u32>(place.stack);
    get(depths_ + stack);
    out_.apply(I32Shl, 2);
    push(value);
    out_.store(4, number_of(stacks_[stack].cells->bytes()) + 4 * static_cast<u32>(place.index));
  }
  for (u32 stack = 0; stack < stacks_.size(); ++stack) {
    if (exit.growth[stack] == 0) continue;
    out_.constant(0);
    get(depths_ + stack);
    out_.apply(I32Add, static_cast<u32>(exit.growth[stack]));
    out_.store(4, number_of(stacks_[stack].depth));
  }
  add_to_budget(block_.steps - exit.steps);
  if (exit_counts_ != nullptr) {
    out_.constant(0);
    out_.constant(0);
    out_.access(I64Load, number_of(exit_counts_ + exit.steps));
    out_.wide_constant(1);
    out_.put(I64Add);
    out_.access(I64Store, number_of(exit_counts_ + exit.steps));
  }

  const ir::Link link = ir::link_of(block_, entry_, exit, config_.pinned);
  std::vector<ir::Id> carried;  // The pinned fields that a loop changes. Their new values wait on the stack.
  for (size_t index = 0; index < config_.pinned.size(); ++index) {
    if (exit.pinned[index] == node_of_pinned(index)) continue;
    write_field(config_.pinned[index], exit.pinned[index]);
    if (!loops(link)) continue;
    push(exit.pinned[index]);
    carried.push_back(node_of_pinned(index));
  }
  for (; !carried.empty(); carried.pop_back()) set(local_of(carried.back()));
  if (link.kind == ir::Link::Kind::Lookup) return emit_lookup(exit.target);
  emit_link(link);
}

void Emitter::emit_link_if(const ir::Link& link) {
  out_.hint(Code::Likelihood::Unlikely);
  out_.begin(Instruction::If);
  emit_link(link);
  out_.end();
}

void Emitter::emit_link(const ir::Link& link) {
  if (loops(link)) return out_.put(Instruction::Br, out_.depth() - 1);
  emit_target(link.position, link.variant);
  get(budget);
  if (link.kind == ir::Link::Kind::Direct) {
    out_.constant(0);
    out_.load(4, number_of(&config_.entry_for(link.position, link.variant).code));
    return out_.call(Instruction::ReturnCallIndirect, Signature::Block);
  }
  if (link.reason != ir::Exit::Kind::Interpret) write_constant(&context_.exited, 4, number_of(&entry_));
  write_constant(&context_.exit_kind, 1, static_cast<u32>(link.reason));
  out_.put(Instruction::Return);
}

void Emitter::emit_target(u32 position, u32 variant) {
  out_.constant(0);
  out_.wide_constant(u64{variant} << 32 | position);
  out_.access(Instruction::I64Store, number_of(&context_.target));
}

void Emitter::emit_lookup(ir::Id target) {
  using enum Instruction;
  out_.constant(0);
  push(target);
  out_.put(I64ExtendI32U);
  out_.access(I64Store, number_of(&context_.target));

  get(budget);  // It is the result if the slot has another position's entry, and otherwise the call's argument.
  push(target);
  out_.apply(I32Mul, JumpTable::multiplier);
  out_.apply(I32ShrU, 32 - JumpTable::bits);
  out_.apply(I32Shl, 2);
  out_.load(4, number_of(context_.jump_table.slots.data()));
  out_.put(LocalTee, scratch_);
  out_.load(4, offsetof(BlockEntry, position));
  push(target);
  out_.put(I32Ne);
  out_.hint(Code::Likelihood::Unlikely);
  out_.put(BrIf, out_.depth());  // This label is the function's own.
  get(scratch_);
  out_.load(4, offsetof(BlockEntry, code));
  out_.call(ReturnCallIndirect, Signature::Block);
}

}  // namespace curio::wasm
