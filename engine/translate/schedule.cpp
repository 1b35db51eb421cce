#include "engine/translate/schedule.hpp"

#include <algorithm>

namespace curio::ir {

Schedule::Schedule(const Block& block)
    : block_(block), is_on_path_(block.nodes.size()), side_exits_(block.exits.size()) {
  const auto count = static_cast<Id>(block.nodes.size());
  each_value(block.exits.back(), [&](Id value) {
    if (!is_cheap_step(value)) return put_on_path(value);
    each_operand(value, [&](Id operand) { put_on_path(operand); });
  });
  for (Id id = 0; id < count; ++id) {
    if (is_effect(block.nodes[id].op)) put_on_path(id);
  }
  for (Id id = 0; id < count; ++id) {
    const Node& node = block.nodes[id];
    if (node.op == Op::Store) stores_.push_back(id);
    if (is_guard(node.op)) each_value(block.exits[node.exit], [&](Id value) { sink(value, id, 0); });
  }
  for (Id id = 0; id < count; ++id) {
    const Node& node = block.nodes[id];
    if (is_on_path_[id]) path_.push_back(id);
    if (is_guard(node.op)) gather_side_exit(node.exit);
  }
  gather_side_exit(block.exits.size() - 1);
}

/// Whether a value is one quick operation away from its only operand, so that keeping that operand is as good.
bool Schedule::is_cheap_step(Id id) const {
  const Node& node = block_.nodes[id];
  return node.op >= Op::Add && node.op <= Op::SignExtend && block_.nodes[node.b].op == Op::Constant;
}

void Schedule::gather_side_exit(size_t index) {
  each_value(block_.exits[index], [&](Id value) { collect(value, side_exits_[index]); });
  std::ranges::sort(side_exits_[index].nodes);
}

bool Schedule::is_overwritten(Id access, Id before) const {
  for (auto store = std::ranges::upper_bound(stores_, access); store != stores_.end() && *store < before; ++store) {
    if (may_overlap(block_.nodes[*store], block_.nodes[access])) return true;
  }
  return false;
}

void Schedule::put_on_path(Id id) {
  if (is_on_path_[id]) return;
  is_on_path_[id] = true;
  each_operand(id, [&](Id operand) { put_on_path(operand); });
}

/// Sinks a value into the side exits, unless it would come out differently there or would make an exit long.
void Schedule::sink(Id id, Id guard, int depth) {
  constexpr int deepest = 4;
  if (is_on_path_[id]) return;
  const Op op = block_.nodes[id].op;
  const bool can_wait =
      op != Op::Pinned && op != Op::Lane && !is_vector(op) && (op != Op::Load || !is_overwritten(id, guard));
  if (!can_wait || depth == deepest) return put_on_path(id);
  each_operand(id, [&](Id operand) { sink(operand, guard, depth + 1); });
}

void Schedule::collect(Id id, SideExit& side_exit) const {
  std::vector<Id>& list = is_on_path_[id] ? side_exit.inputs : side_exit.nodes;
  if (std::ranges::find(list, id) != list.end()) return;
  list.push_back(id);
  if (!is_on_path_[id]) each_operand(id, [&](Id operand) { collect(operand, side_exit); });
}

}  // namespace curio::ir
