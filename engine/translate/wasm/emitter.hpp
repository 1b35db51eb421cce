// Writes one block as a function of WebAssembly. Each value gets a local, and the browser assigns the registers.
#pragma once

#include "engine/translate/chaining.hpp"
#include "engine/translate/schedule.hpp"
#include "engine/translate/wasm/context.hpp"
#include "engine/translate/wasm/module.hpp"

namespace curio::wasm {

/// emitter.cpp has the arithmetic, accesses.cpp the memory, exits.cpp the ways in and out, vectors.cpp the SIMD, and
/// calculations.cpp the card's arithmetic unit.
///
/// Between blocks, the pinned fields and the stacks' depths are in the machine like all other fields.
class Emitter {
 public:
  Emitter(const ir::Block& block, const BlockEntry& entry, const Backend::Config& config, Context& context,
          ProfileCounters* counters)
      : block_(block), entry_(entry), config_(config), context_(context), counters_(counters) {}

  void emit(Module& module);

 private:
  /// The function's parameter is the first local.
  static constexpr u32 budget = 0;

  void emit_nodes(const std::vector<ir::Id>& nodes);
  void emit_effect(ir::Id id, const ir::Node& node);
  // A function whose name begins with `push` leaves one more value on WebAssembly's stack.
  void push_value_of(const ir::Node& node);
  void push_comparison(ir::Op op, const ir::Node& node);
  void push_swapped(ir::Id id);

  void emit_calculation(ir::Id id, const ir::Node& node);
  void push_high_product(Calculation calculation, const ir::Node& node);
  void push_call_of_calculate(const ir::Node& node);
  void push_words(const ir::Node& node);

  void emit_access(ir::Id id, const ir::Node& node);
  void emit_store(const ir::Node& node);
  void emit_chunk_guard(ir::Id id, const ir::Node& node);
  void emit_mark_guard(ir::Id id, u8 wanted_marks);
  void emit_change_flags(const ir::Node& node);
  void emit_count(const ir::Node& node);
  void emit_transfer(const ir::Node& node);

  // A vector takes two locals, with four lanes in each. `half` is 0 or 1.
  void push_vector_half(const ir::Node& node, u32 half);
  void push_half_quotient(const ir::Node& node, u32 half);
  void push_all_lanes(const ir::Node& node);
  void shuffle(std::array<u32, 4> byte_indices);

  void emit_entry();
  /// Takes a condition from the stack, and leaves by the guard's exit if that is not 0.
  void emit_side_exit_if(ir::Id guard);
  void emit_side_exit(ir::Id guard);
  void emit_exit(const ir::Exit& exit);
  void emit_link(const ir::Link& link);
  void emit_link_if(const ir::Link& link);
  void emit_lookup(ir::Id target);
  void emit_target(u32 position, u32 variant);
  void add_to_budget(u32 steps);

  /// Returns the first of `count` new locals.
  u32 add_locals(Type type, u32 count = 1);
  u32 local_of(ir::Id id);
  void push(ir::Id id, u32 half = 0);
  /// Pushes a value times 2^shift, which is an offset in an array.
  void push_index(ir::Id id, int shift);
  void push_field(u32 index);
  void get(u32 local) { out_.put(Instruction::LocalGet, local); }
  void set(u32 local) { out_.put(Instruction::LocalSet, local); }
  /// Stores a value at `offset` more than the address that `push_address` pushes.
  void write(const auto& push_address, u32 offset, size_t size, ir::Id value) {
    for (u32 half = 0; half < (size == ir::vector_bytes ? 2U : 1U); ++half) {
      push_address();
      push(value, half);
      if (size == ir::vector_bytes) {
        out_.access(Instruction::V128Store, offset + half * ir::vector_bytes / 2);
      } else {
        out_.store(size, offset);
      }
    }
  }
  void write_field(u32 index, ir::Id value);
  /// Stores a constant in a variable of C++.
  void write_constant(const void* variable, size_t size, u32 value);
  const Field& field_at(u32 index) const { return config_.machine.state.fields()[index]; }
  /// The address of the guest's unit that a node accesses, if its operand a is 0.
  u32 offset_in_memory(const ir::Node& node) const {
    return number_of(memory_.bytes()) + (node.number << memory_.unit_shift());
  }

  const ir::Block& block_;
  const BlockEntry& entry_;
  const Backend::Config& config_;
  Context& context_;
  ProfileCounters* counters_;
  const Region& memory_ = config_.machine.memory();
  std::span<const Stack> stacks_ = config_.machine.state.stacks();
  u64* exit_counts_ = counters_ != nullptr ? counters_->add_block(block_) : nullptr;
  ir::Schedule schedule_{block_};
  Code out_;
  std::vector<Type> locals_;
  std::vector<u32> node_locals_ = std::vector<u32>(block_.nodes.size());  ///< 0 for a node that has none yet.
  u32 scratch_ = add_locals(Type::I32);
  /// For each stack, a local with the cells that it had when the block began.
  u32 depths_ = add_locals(Type::I32, static_cast<u32>(stacks_.size()));
};

}  // namespace curio::wasm
