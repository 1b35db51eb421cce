#pragma once

#include "engine/translate/block.hpp"

namespace curio::ir {

/// Says where each node of a block is worked out: on the path, or only by the side exits that need it, or nowhere.
/// Most values that a program leaves in its registers are overwritten before anything reads them.
class Schedule {
 public:
  /// What an exit has to work out, in order, and the values from the path that it needs.
  struct Tail {
    std::vector<Id> nodes;
    std::vector<Id> inputs;
  };

  explicit Schedule(const Block& block);

  const std::vector<Id>& path() const { return path_; }
  const Tail& tail_of(Id guard) const { return tails_[block_.nodes[guard].exit]; }

  /// Calls `visit` with each value that a node reads. A guard or a selection makes its comparison by itself.
  void each_operand(Id id, const auto& visit) const {
    const Node& node = block_.nodes[id];
    const bool compares = node.op == Op::Guard || node.op == Op::Select;
    const Node& test = block_.nodes[node.a];
    for (const Id operand : {compares ? test.a : node.a, compares ? test.b : Id{0}, node.b, node.c}) {
      if (block_.nodes[operand].op != Op::Constant) visit(operand);
    }
  }
  void each_value(const Exit& exit, const auto& visit) const {
    if (block_.nodes[exit.target].op != Op::Constant) visit(exit.target);
    for (const Id value : exit.kept) {
      if (block_.nodes[value].op != Op::Constant) visit(value);
    }
    for (const auto& [place, value] : exit.writes) {
      if (block_.nodes[value].op != Op::Constant) visit(value);
    }
  }

 private:
  void put_on_path(Id id);
  void put_off(Id id, Id last_store, int depth);
  void collect(Id id, Tail& tail) const;

  const Block& block_;
  std::vector<bool> is_on_path_;
  std::vector<Id> path_;
  std::vector<Tail> tails_;  ///< By exit.
};

}  // namespace curio::ir
