#pragma once

#include "engine/translate/schedule.hpp"
#include "engine/translate/x86/conventions.hpp"

namespace curio::native {

/// Gives the values of a block registers, in one pass. A value that loses its register stays in memory from then on.
class Registers {
 public:
  struct Home {
    int reg = -1;
    int slot = -1;
  };

  Registers(const ir::Block& block, const ir::Schedule& schedule, size_t stack_count, x86::Assembler& assembler);

  /// An immediate, a register or a place in memory.
  asmjit::Operand operator[](ir::Id id) const;
  bool in_register(ir::Id id) const { return homes_[id].reg >= 0; }

  /// A register for a new value: that of `heir_of` if this is its last use. Ask for the operands only after this.
  u32 define(ir::Id id, ir::Id heir_of = 0);
  bool ends_at(ir::Id value, ir::Id user) const { return in_register(value) && uses_[value].last == user; }
  /// Frees the registers of the values that end at this node.
  void finish(ir::Id id);

  /// Where the inputs of an exit are at present.
  std::vector<Home> homes_of(const ir::Schedule::SideExit& side_exit) const;
  /// Once the path is written, goes back to there for the sake of that exit.
  void turn_to(const ir::Exit& exit, const ir::Schedule::SideExit& side_exit, const std::vector<Home>& homes);

 private:
  struct Uses {
    ir::Id last = 0;
    int wish = -1;            ///< The register in which an exit wants it.
    ir::Id last_on_path = 0;  ///< Leaving aside the exits, for which memory is as good as a register.
  };

  void note_uses(const std::vector<ir::Id>& nodes, const ir::Exit& exit);
  bool is_vector(ir::Id id) const { return ir::is_vector(block_.nodes[id].op); }

  const ir::Block& block_;
  const ir::Schedule& schedule_;
  size_t stack_count_;
  x86::Assembler& assembler_;
  std::vector<Uses> uses_;
  std::vector<Home> homes_;
  std::array<std::array<ir::Id, 16>, 2> holders_{};  ///< By kind and register; 0 is free.
  int spills_ = 0;
};

}  // namespace curio::native
