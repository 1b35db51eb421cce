// Assigns host registers to the values of a block, for any back end. The back end says which registers it has, and
// emits the spills.
#pragma once

#include <span>
#include <vector>

#include "engine/translate/schedule.hpp"

namespace curio::ir {

/// The registers that a back end offers for values, by its own numbers. Of equally good ones, the first is taken.
struct RegisterSet {
  size_t count;  ///< Every register's number is below this. General and vector registers are numbered apart.
  std::span<const int> general;
  std::span<const int> vector;
  std::span<const int, most_pinned> pinned;  ///< The general registers that hold the pinned fields between blocks.
};

/// Works in one pass, in step with the emitting of code: call `define` for each node that makes a value, and `finish`
/// after every node. A value that is spilled stays in memory from then on.
class RegisterAllocator {
 public:
  /// Enough for every value of a block's path, and again for a side exit.
  static constexpr size_t spill_slots = 2 * most_nodes;

  /// Where a value is: in a register, in a spill slot, or in the machine. A constant is in none of them.
  struct Home {
    int reg = -1;
    int slot = -1;
    Id access = 0;  ///< The Field, Load or Store at whose address the machine holds the value.
  };
  struct Allocation {
    int reg;
    Id spilled;  ///< If not 0, the value that was in the register. The back end must first store it in its spill slot.
  };

  RegisterAllocator(const Block& block, const Schedule& schedule, const RegisterSet& registers);

  Home home_of(Id id) const { return homes_[id]; }
  bool in_register(Id id) const { return homes_[id].reg >= 0; }
  /// Whether a value is in a register that is free after `user`.
  bool dies_at(Id value, Id user) const { return in_register(value) && uses_[value].last == user; }

  /// Returns true if a Field or a Load needs neither a register nor code, since its one user can read it in place.
  bool leave_in_machine(Id id);
  /// Gives a new value a register: that of the operand `reuse`, if it dies here. This may spill an operand, so look
  /// the operands up only afterwards.
  Allocation define(Id id, Id reuse = 0);
  /// Frees the registers of the values that die at this node.
  void finish(Id id);

  /// Where the inputs of a side exit are at present. Call it at the exit's guard.
  std::vector<Home> homes_of(const Schedule::SideExit& side_exit) const;
  /// Once the path is emitted, goes back to what `homes_of` returned, so that the side exit can be emitted.
  void begin_side_exit(const Exit& exit, const Schedule::SideExit& side_exit, const std::vector<Home>& homes);

 private:
  struct Uses {
    Id last = 0;
    int hint = -1;        ///< The register in which an exit wants the value.
    Id last_on_path = 0;  ///< The last use outside the side exits, for which memory is as good as a register.
    u16 count_on_path = 0;
    Id access = 0;  ///< From this node on, the machine holds the value for as long as it is needed. See Home.
  };

  void note_uses(const std::vector<Id>& nodes);
  void find_values_in_machine();
  bool is_in_machine(Id value, Id now) const { return uses_[value].access != 0 && uses_[value].access <= now; }
  bool is_vector(Id id) const { return ir::is_vector(block_.nodes[id].op); }
  /// The value in each register of the kind that `id` needs, by the register's number.
  Id* holders_for(Id id) { return holders_.data() + (is_vector(id) ? registers_.count : 0); }

  const Block& block_;
  const Schedule& schedule_;
  RegisterSet registers_;
  std::vector<Uses> uses_;
  std::vector<Home> homes_;
  std::vector<Id> holders_;  ///< The value in each general register, and then in each vector one. 0 means free.
  int next_slot_ = 0;
};

}  // namespace curio::ir
