#pragma once

#include <set>

#include "engine/translate/backend.hpp"
#include "engine/translate/x86/registers.hpp"

namespace curio::native {

/// Writes one block as x86-64: the likely path in a straight line, and the exits after it.
///
/// emitter.cpp has the path, exits.cpp the ways in and out, and vectors.cpp the AVX2.
class Emitter {
 public:
  /// `leave` is code that returns to the translator with the position and variant in rax.
  Emitter(x86::Assembler& assembler, const ir::Block& block, const BlockEntry& entry,
          const Backend::Surroundings& surroundings, const void* leave)
      : out_(assembler),
        block_(block),
        entry_(entry),
        around_(surroundings),
        leave_(leave),
        registers_(block, assembler) {}

  void emit();

 private:
  using Operand = asmjit::Operand;

  /// A value as an exit finds it: `left`, or the comparison of that with `right`.
  struct Source {
    ir::Op op;
    Operand left;
    Operand right;
  };
  struct SideExit {
    asmjit::Label label;
    const ir::Exit* exit;
    int spills;
    std::vector<Source> sources;  ///< Those of the writes, and last the target's.
  };

  void emit_node(ir::Id id, const ir::Node& node);
  void emit_arithmetic(ir::Id id, const ir::Node& node);
  void emit_division(ir::Id id, const ir::Node& node);
  void emit_store(const ir::Node& node);
  void emit_data_guard(const ir::Node& node);
  void emit_vector(ir::Id id, const ir::Node& node);
  void emit_vector_division(const x86::Ymm& result, const ir::Node& node);
  void emit_all_lanes(ir::Id id, const ir::Node& node);
  x86::Ymm vector_in(ir::Id id, const x86::Ymm& scratch);
  void swap_lane_bytes(const x86::Ymm& result, const x86::Ymm& source);

  SideExit describe(const ir::Exit& exit);
  asmjit::Label label_of(u32 exit);
  void emit_exit(const SideExit& side);
  void emit_jump(const ir::Exit& exit, const Source& target);
  void write(const x86::Mem& to, const Source& source);

  /// Sets the flags, and returns the condition under which the comparison holds.
  x86::CondCode compare(ir::Op op, Operand left, const Operand& right);
  x86::CondCode compare(ir::Id id) {
    return compare(block_.nodes[id].op, registers_[block_.nodes[id].a], registers_[block_.nodes[id].b]);
  }
  /// A value in its own register, or else in the scratch one.
  x86::Gp general(const Operand& value, const x86::Gp& scratch);
  void move(const Operand& to, const Operand& from);
  x86::Mem at(const void* part_of_machine, u32 size) const;
  x86::Mem field_at(u32 index) const;
  x86::Mem indexed(const x86::Gp& base, ir::Id address, u32 shift, u32 size);
  x86::Mem memory_at(const ir::Node& node) {
    return indexed(memory_base, node.a, memory().unit_size() == 4 ? 2 : 0, node.width);
  }
  x86::Mem lane_at(const ir::Node& node);
  const Region& memory() const { return memory_; }

  x86::Assembler& out_;
  const ir::Block& block_;
  const BlockEntry& entry_;
  const Backend::Surroundings& around_;
  const Region& memory_ = around_.machine.memory();
  const void* leave_;
  Registers registers_;
  asmjit::Label start_;
  std::vector<SideExit> side_exits_;
  std::set<u32> flagged_pages_;
};

}  // namespace curio::native
