#include "engine/translate/register_allocator.hpp"

#include <algorithm>
#include <utility>

namespace curio::ir {

RegisterAllocator::RegisterAllocator(const Block& block, const Schedule& schedule, const RegisterSet& registers)
    : block_(block),
      schedule_(schedule),
      registers_(registers),
      uses_(block.nodes.size()),
      homes_(block.nodes.size()),
      holders_(2 * registers.count) {
  note_uses(schedule.path());
  for (const Id input : schedule.last_exit().inputs) uses_[input].last = most_nodes;
  find_values_in_machine();
  for (const Exit& exit : block.exits) {
    for (size_t index = 0; index < most_pinned; ++index) uses_[exit.pinned[index]].hint = registers.pinned[index];
  }
  for (Id id = 1; id < block.nodes.size() && block.nodes[id].op == Op::Pinned; ++id) {
    const int reg = registers.pinned[block.nodes[id].number];
    homes_[id].reg = reg;
    if (uses_[id].last != 0) holders_for(id)[reg] = id;
  }
}

void RegisterAllocator::note_uses(const std::vector<Id>& nodes) {
  for (const Id id : nodes) {
    schedule_.each_operand(id, [&](Id operand) {
      uses_[operand].last = uses_[operand].last_on_path = id;
      ++uses_[operand].count_on_path;
    });
    if (!is_guard(block_.nodes[id].op)) continue;
    for (const Id input : schedule_.side_exit_of(id).inputs) uses_[input].last = id;
  }
}

// A machine with few registers keeps the rest at fixed addresses, and such a value need not be spilled.
void RegisterAllocator::find_values_in_machine() {
  std::vector<u32> written_fields;
  for (const Exit& exit : block_.exits) {
    for (const auto& [place, value] : exit.writes) {
      const auto field = static_cast<u32>(place.index);
      if (place.stack == Place::no_stack && std::ranges::count(written_fields, field) == 0)
        written_fields.push_back(field);
    }
  }
  for (const Id id : schedule_.path()) {
    const Node& node = block_.nodes[id];
    if (node.op == Op::Field && node.width == 4 && std::ranges::count(written_fields, node.number) == 0)
      uses_[id].access = id;
    if ((node.op != Op::Load && node.op != Op::Store) || node.a != 0 || node.width != block_.word_width) continue;
    if (schedule_.stores_swapped(node)) continue;
    Uses& uses = uses_[node.op == Op::Load ? id : node.b];
    if (uses.access == 0 && !schedule_.is_overwritten(id, uses.last)) uses.access = id;
  }
}

bool RegisterAllocator::leave_in_machine(Id id) {
  const Uses& uses = uses_[id];
  if (uses.access != id || uses.count_on_path > 1) return false;
  homes_[id] = {.access = id};
  return true;
}

std::vector<RegisterAllocator::Home> RegisterAllocator::homes_of(const Schedule::SideExit& side_exit) const {
  std::vector<Home> homes;
  homes.reserve(side_exit.inputs.size());
  for (const Id input : side_exit.inputs) homes.push_back(homes_[input]);
  return homes;
}

void RegisterAllocator::begin_side_exit(const Exit& exit, const Schedule::SideExit& side_exit,
                                        const std::vector<Home>& homes) {
  std::fill(holders_.begin(), holders_.end(), Id{0});
  next_slot_ = most_nodes;
  for (size_t index = 0; index < homes.size(); ++index) {
    const Id input = side_exit.inputs[index];
    homes_[input] = homes[index];
    uses_[input] = {};
    if (in_register(input)) holders_for(input)[homes[index].reg] = input;
  }
  note_uses(side_exit.nodes);
  schedule_.each_value(exit, [&](Id value) { uses_[value].last = most_nodes; });
  for (size_t index = 0; index < most_pinned; ++index) uses_[exit.pinned[index]].hint = registers_.pinned[index];
}

RegisterAllocator::Allocation RegisterAllocator::define(Id id, Id reuse) {
  Id* const holders = holders_for(id);
  if (reuse != 0 && dies_at(reuse, id)) {
    const int reg = homes_[reuse].reg;
    homes_[id] = {.reg = reg};
    holders[reg] = id;
    return {reg, 0};
  }
  // A free register is best, above all the hinted one. Next is one whose value only side exits need, and then the one
  // whose value is needed for longest. A value that needs no spill is a little cheaper than the others of its kind.
  const auto cost = [&](int reg) {
    constexpr int spill_in_nodes = 8;  // A spill weighs as much as being needed for so many nodes less.
    const Id holder = holders[reg];
    if (holder == 0) return std::pair(0, reg == uses_[id].hint ? 0 : 1);
    const bool needs_spill = !is_in_machine(holder, id);
    if (uses_[holder].last_on_path < id) return std::pair(needs_spill ? 2 : 1, int{holder});
    return std::pair(3, (needs_spill ? spill_in_nodes : 0) - uses_[holder].last_on_path);
  };
  const int reg = std::ranges::min(is_vector(id) ? registers_.vector : registers_.general, {}, cost);
  const Id evicted = std::exchange(holders[reg], id);
  homes_[id] = {.reg = reg};
  if (evicted == 0) return {reg, 0};
  if (is_in_machine(evicted, id)) {
    homes_[evicted] = {.access = uses_[evicted].access};
    return {reg, 0};
  }
  homes_[evicted] = {.slot = next_slot_++};
  return {reg, evicted};
}

void RegisterAllocator::finish(Id id) {
  for (Id& holder : holders_) {
    if (holder != 0 && uses_[holder].last <= id) holder = 0;
  }
}

}  // namespace curio::ir
