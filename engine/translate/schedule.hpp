// Decides where each node of a block is worked out: on the path, or only in the side exits that need it, or nowhere.
#pragma once

#include "engine/translate/block.hpp"

namespace curio::ir {

/// Most values that a program leaves in its registers are overwritten unread, so only the side exits need them.
class Schedule {
 public:
  /// The nodes that a guard's exit has to work out, in order, and the values from the path that it needs.
  struct SideExit {
    std::vector<Id> nodes;
    std::vector<Id> inputs;
  };

  explicit Schedule(const Block& block);

  const std::vector<Id>& path() const { return path_; }
  const SideExit& side_exit_of(Id guard) const { return side_exits_[block_.nodes[guard].exit]; }
  /// The exit at the end of the path has some nodes of its own too, which a run that leaves earlier is spared.
  const SideExit& last_exit() const { return side_exits_.back(); }
  /// Whether a node stores a Swap. It then swaps the bytes by itself, as many hosts can for nothing.
  bool stores_swapped(const Node& node) const {
    return node.op == Op::Store && block_.nodes[node.b].op == Op::Swap && node.width == block_.word_width;
  }
  /// Whether a store between a load or a store and a later node may reach the same memory.
  bool is_overwritten(Id access, Id before) const;

  /// Calls `visit` with each value that a node reads. A guard or a selection makes its comparison by itself.
  void each_operand(Id id, const auto& visit) const {
    const Node& node = block_.nodes[id];
    const bool compares = node.op == Op::Guard || node.op == Op::Select;
    const Node& test = block_.nodes[node.a];
    const Id second = stores_swapped(node) ? block_.nodes[node.b].a : node.b;
    for (const Id operand : {compares ? test.a : node.a, compares ? test.b : Id{0}, second, node.c}) {
      if (block_.nodes[operand].op != Op::Constant) visit(operand);
    }
  }
  /// Calls `visit` with each value that an exit reads, other than constants.
  void each_value(const Exit& exit, const auto& visit) const {
    if (block_.nodes[exit.target].op != Op::Constant) visit(exit.target);
    for (const Id value : exit.pinned) {
      if (block_.nodes[value].op != Op::Constant) visit(value);
    }
    for (const auto& [place, value] : exit.writes) {
      if (block_.nodes[value].op != Op::Constant) visit(value);
    }
  }

 private:
  bool is_cheap_step(Id id) const;
  void gather_side_exit(size_t index);
  void put_on_path(Id id);
  void sink(Id id, Id guard, int depth);
  void collect(Id id, SideExit& side_exit) const;

  const Block& block_;
  std::vector<bool> is_on_path_;
  std::vector<Id> path_;
  std::vector<Id> stores_;
  std::vector<SideExit> side_exits_;  ///< By exit.
};

}  // namespace curio::ir
