// Writes one block as x86-64: the likely path in a straight line, and the side exits after it.
#pragma once

#include "engine/translate/chaining.hpp"
#include "engine/translate/register_allocator.hpp"
#include "engine/translate/x86/conventions.hpp"

namespace curio::native {

/// emitter.cpp has the arithmetic, accesses.cpp the memory, exits.cpp the ways in and out, vectors.cpp the AVX2, and
/// calculations.cpp the card's arithmetic unit.
class Emitter {
 public:
  Emitter(x86::Assembler& assembler, const ir::Block& block, const BlockEntry& entry, const Backend::Config& config,
          const Stubs& stubs, ProfileCounters* counters)
      : out_(assembler), block_(block), entry_(entry), config_(config), stubs_(stubs), counters_(counters) {}

  void emit();

 private:
  using Operand = asmjit::Operand;

  void emit_nodes(const std::vector<ir::Id>& nodes);
  void emit_node(ir::Id id, const ir::Node& node);
  void emit_arithmetic(ir::Id id, const ir::Node& node);
  void emit_multiplication(const x86::Gp& to, const Operand& left, i32 factor);
  void emit_division(ir::Id id, const ir::Node& node);
  void emit_signed_division_by_constant(const x86::Gp& to, const ir::Node& node);
  void emit_selection(ir::Id id, const ir::Node& node);

  void emit_calculation(ir::Id id, const ir::Node& node);
  void emit_words(ir::Id id, const ir::Node& node);

  void emit_access(ir::Id id, const ir::Node& node);
  void emit_store(const ir::Node& node);
  void emit_chunk_guard(ir::Id id);
  void emit_mark_guard(ir::Id id, u8 wanted_marks);
  void emit_change_flags(const ir::Node& node);
  void emit_count(const ir::Node& node);
  void emit_transfer(const ir::Node& node);

  void emit_vector(ir::Id id, const ir::Node& node);
  void emit_vector_division(const x86::Ymm& result, const ir::Node& node);
  void emit_all_lanes(ir::Id id, const ir::Node& node);
  x86::Ymm vector_in(ir::Id id, const x86::Ymm& scratch);

  void emit_entry();
  asmjit::Label side_exit_label(ir::Id guard);
  void emit_side_exit(const ir::Exit& exit, const ir::Schedule::SideExit& side_exit,
                      const std::vector<ir::RegisterAllocator::Home>& homes);
  void emit_exit(const ir::Exit& exit);
  void emit_pinned(const ir::Exit& exit);
  void emit_link(const ir::Link& link);
  void emit_lookup();
  void emit_return(ir::Exit::Kind kind, u32 position);
  /// Sets the sign flag if a stack has fewer than `cells` cells.
  void compare_depth(size_t stack, size_t cells);

  /// Where a value is: an immediate, a register or memory.
  Operand operand(ir::Id id) const;
  /// Returns the number of a register for a new value, having emitted any spill. See `RegisterAllocator::define`.
  u32 define(ir::Id id, ir::Id reuse = 0);
  /// Sets the flags, and returns the condition under which the comparison holds.
  x86::CondCode compare(ir::Id id);
  /// Returns a value's own register, or else moves the value into `scratch` and returns that.
  x86::Gp general(const Operand& value, const x86::Gp& scratch);
  void move(const Operand& to, const Operand& from) { native::move(out_, to, from); }
  void write(const x86::Mem& to, Operand value);
  x86::Mem field_at(u32 index) const { return field_in(config_.machine, index); }
  /// The item of an array at a node's address, for items of 2^shift bytes.
  x86::Mem indexed(const x86::Gp& array, ir::Id base, u32 offset, u32 shift, u32 size);
  x86::Mem memory_at(const ir::Node& node);
  x86::Mem lane_at(const ir::Node& node);

  x86::Assembler& out_;
  const ir::Block& block_;
  const BlockEntry& entry_;
  const Backend::Config& config_;
  const Stubs& stubs_;
  ProfileCounters* counters_;
  const Region& memory_ = config_.machine.memory();
  std::span<const Stack> stacks_ = config_.machine.state.stacks();
  u64* exit_counts_ = counters_ != nullptr ? counters_->add_block(block_) : nullptr;
  bool has_movbe_ = asmjit::CpuInfo::host().features().x86().hasMOVBE();
  bool has_vectors_ = std::ranges::any_of(block_.nodes, ir::is_vector, &ir::Node::op);
  ir::Schedule schedule_{block_};
  ir::RegisterAllocator registers_{block_, schedule_, value_registers(stacks_.size())};
  asmjit::Label start_ = out_.newLabel();
  asmjit::Label after_guesses_ = out_.newLabel();
  asmjit::Label wrong_guess_ = out_.newLabel();
  asmjit::Label too_shallow_ = out_.newLabel();
  asmjit::Label no_room_ = out_.newLabel();
  std::vector<std::function<void()>> out_of_line_;  ///< Callbacks that write the code which lies off the path.
};

}  // namespace curio::native
