#include "engine/translate/x86/registers.hpp"

#include <algorithm>
#include <span>

namespace curio::native {

using ir::Id;

Registers::Registers(const ir::Block& block, const ir::Schedule& schedule, size_t stack_count,
                     x86::Assembler& assembler)
    : block_(block),
      schedule_(schedule),
      stack_count_(stack_count),
      assembler_(assembler),
      uses_(block.nodes.size()),
      homes_(block.nodes.size()) {
  note_uses(schedule.path(), block.exits.back());
  for (const ir::Exit& exit : block.exits) {
    for (size_t index = 0; index < exit.pinned.size(); ++index)
      uses_[exit.pinned[index]].wish = static_cast<int>(pinned_registers[index]);
  }
  for (Id id = 1; id < block.nodes.size() && block.nodes[id].op == ir::Op::Pinned; ++id) {
    const u32 reg = pinned_registers[block.nodes[id].number];
    homes_[id].reg = static_cast<int>(reg);
    if (uses_[id].last != 0) holders_[0][reg] = id;
  }
}

void Registers::note_uses(const std::vector<Id>& nodes, const ir::Exit& exit) {
  for (const Id id : nodes) {
    schedule_.each_operand(id, [&](Id operand) { uses_[operand].last = uses_[operand].last_on_path = id; });
    if (!ir::is_guard(block_.nodes[id].op)) continue;
    for (const Id input : schedule_.side_exit_of(id).inputs) uses_[input].last = id;
  }
  schedule_.each_value(exit, [&](Id value) { uses_[value].last = ir::most_nodes; });
}

std::vector<Registers::Home> Registers::homes_of(const ir::Schedule::SideExit& side_exit) const {
  std::vector<Home> homes;
  homes.reserve(side_exit.inputs.size());
  for (const Id input : side_exit.inputs) homes.push_back(homes_[input]);
  return homes;
}

void Registers::turn_to(const ir::Exit& exit, const ir::Schedule::SideExit& side_exit, const std::vector<Home>& homes) {
  holders_ = {};
  spills_ = ir::most_nodes;
  for (size_t index = 0; index < homes.size(); ++index) {
    const Id input = side_exit.inputs[index];
    homes_[input] = homes[index];
    uses_[input] = {};
    if (in_register(input)) holders_[is_vector(input) ? 1 : 0][static_cast<size_t>(homes[index].reg)] = input;
  }
  note_uses(side_exit.nodes, exit);
}

asmjit::Operand Registers::operator[](Id id) const {
  const ir::Node& node = block_.nodes[id];
  if (node.op == ir::Op::Constant) return asmjit::Imm(static_cast<i32>(node.number));
  const auto [reg, slot] = homes_[id];
  if (reg >= 0)
    return is_vector(id) ? asmjit::Operand(x86::ymm(static_cast<u32>(reg))) : x86::gpd(static_cast<u32>(reg));
  return x86::ptr(workspace_base, static_cast<i32>(offsetof(Workspace, spills)) + slot * ir::vector_bytes,
                  is_vector(id) ? ir::vector_bytes : 4U);
}

u32 Registers::define(Id id, Id heir_of) {
  constexpr std::array<int, 9> general{11, 10, 2, 9, 8, 7, 6, 5, 3};  // The stacks' come first.
  constexpr std::array<int, 12> vector{0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11};
  const std::span<const int> choices =
      is_vector(id) ? std::span<const int>(vector) : std::span(general).subspan(stack_count_);
  std::array<Id, 16>& holders = holders_[is_vector(id) ? 1 : 0];
  // A free one is best, then one that only exits need, then the one that is needed for longest.
  const auto worth = [&](int reg) {
    const Id holder = holders[static_cast<size_t>(reg)];
    if (holder == 0) return reg == uses_[id].wish ? -1 : 0;
    return uses_[holder].last_on_path < id ? 1 + holder
                                           : 3 * static_cast<int>(ir::most_nodes) - uses_[holder].last_on_path;
  };
  const bool inherits = heir_of != 0 && ends_at(heir_of, id);
  const int reg = inherits ? homes_[heir_of].reg : std::ranges::min(choices, {}, worth);
  const Id evicted = std::exchange(holders[static_cast<size_t>(reg)], id);
  if (evicted != 0 && !inherits) {
    const asmjit::Operand from = (*this)[evicted];
    homes_[evicted] = {-1, spills_++};
    assembler_.emit(is_vector(id) ? x86::Inst::kIdVmovdqu : x86::Inst::kIdMov, (*this)[evicted], from);
  }
  homes_[id].reg = reg;
  return static_cast<u32>(reg);
}

void Registers::finish(Id id) {
  for (auto& holders : holders_) {
    for (Id& holder : holders) {
      if (uses_[holder].last <= id) holder = 0;
    }
  }
}

}  // namespace curio::native
