#pragma once

#include <asmjit/x86.h>

#include "engine/translate/block.hpp"

namespace curio::native {

namespace x86 = asmjit::x86;

// rax, rcx and ymm12 to ymm15 are scratch. These four hold the same in every block, and the rest hold values.
inline const x86::Gp budget = x86::r12;
inline const x86::Gp machine_base = x86::r13;
inline const x86::Gp memory_base = x86::r14;
inline const x86::Gp marks_base = x86::r15;

/// Room on the host's stack for every value of a block.
constexpr i32 spill_bytes = ir::most_nodes * ir::vector_bytes;

/// Gives the values of a block registers, in one pass. A value that loses its register stays on the stack from then on.
class Registers {
 public:
  Registers(const ir::Block& block, x86::Assembler& assembler);

  /// Whether a node's value is needed as such. A comparison that only guards and exits use is redone by each of them.
  bool is_needed(ir::Id id) const { return uses_[id].last != 0; }
  /// An immediate, a register or a place on the stack.
  asmjit::Operand operator[](ir::Id id) const;
  bool in_register(ir::Id id) const { return homes_[id].reg >= 0; }

  /// A register for a new value: that of `heir_of` if this is its last use. Ask for the operands only after this.
  u32 define(ir::Id id, ir::Id heir_of = 0);
  /// Frees the registers of the values that end at this node.
  void finish(ir::Id id);
  /// Counts the values that have moved to the stack.
  int spills() const { return spills_; }

 private:
  struct Uses {
    ir::Id last = 0;
    ir::Id last_on_path = 0;  ///< Leaving aside the exits, for which the stack is as good as a register.
  };
  struct Home {
    int reg = -1;
    int slot = -1;
  };

  void use(ir::Id value, ir::Id user, bool on_path);
  void use_through_comparison(ir::Id value, ir::Id user, bool on_path);
  void use_for_exit(const ir::Exit& exit, ir::Id user);
  bool is_vector(ir::Id id) const { return ir::is_vector(block_.nodes[id].op); }

  const ir::Block& block_;
  x86::Assembler& assembler_;
  std::vector<Uses> uses_;
  std::vector<Home> homes_;
  std::array<std::array<ir::Id, 16>, 2> holders_{};  ///< By kind and register; 0 is free.
  int spills_ = 0;
};

}  // namespace curio::native
