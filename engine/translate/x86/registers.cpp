#include "engine/translate/x86/registers.hpp"

#include <algorithm>
#include <span>

namespace curio::native {

using ir::Id;
using ir::Op;

Registers::Registers(const ir::Block& block, x86::Assembler& assembler)
    : block_(block), assembler_(assembler), uses_(block.nodes.size()), homes_(block.nodes.size()) {
  auto id = static_cast<Id>(block.nodes.size());
  use_for_exit(block.exits.back(), id);
  while (id-- > 1) {
    const ir::Node& node = block.nodes[id];
    if (!ir::is_effect(node.op) && !is_needed(id)) continue;
    if (node.op == Op::Guard || node.op == Op::GuardData) use_for_exit(block.exits[node.number], id);
    node.op == Op::Guard || node.op == Op::Select ? use_through_comparison(node.a, id, true) : use(node.a, id, true);
    use(node.b, id, true);
    use(node.c, id, true);
  }
}

void Registers::use(Id value, Id user, bool on_path) {
  if (block_.nodes[value].op == Op::Constant) return;
  uses_[value].last = std::max(uses_[value].last, user);
  if (on_path) uses_[value].last_on_path = std::max(uses_[value].last_on_path, user);
}

void Registers::use_through_comparison(Id value, Id user, bool on_path) {
  const ir::Node& node = block_.nodes[value];
  if (!ir::is_comparison(node.op)) return use(value, user, on_path);
  use(node.a, user, on_path);
  use(node.b, user, on_path);
}

void Registers::use_for_exit(const ir::Exit& exit, Id user) {
  use_through_comparison(exit.target, user, false);
  for (const auto& [place, value] : exit.writes) use_through_comparison(value, user, false);
}

asmjit::Operand Registers::operator[](Id id) const {
  const ir::Node& node = block_.nodes[id];
  if (node.op == Op::Constant) return asmjit::Imm(static_cast<i32>(node.number));
  const auto [reg, slot] = homes_[id];
  if (reg < 0)
    return x86::ptr(x86::rsp, slot * ir::vector_bytes,
                    is_vector(id)             ? ir::vector_bytes
                    : node.op == Op::StackTop ? 8U
                                              : 4U);
  if (is_vector(id)) return x86::ymm(static_cast<u32>(reg));
  return node.op == Op::StackTop ? asmjit::Operand(x86::gpq(static_cast<u32>(reg))) : x86::gpd(static_cast<u32>(reg));
}

u32 Registers::define(Id id, Id heir_of) {
  constexpr std::array<int, 9> general{3, 5, 6, 7, 8, 9, 10, 11, 2};
  constexpr std::array<int, 12> vector{0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11};
  const std::span<const int> choices = is_vector(id) ? std::span<const int>(vector) : general;
  std::array<Id, 16>& holders = holders_[is_vector(id) ? 1 : 0];
  // A free one is best, then one that only exits need, then the one that is needed for longest.
  const auto worth = [&](int reg) {
    const Id holder = holders[static_cast<size_t>(reg)];
    if (holder == 0) return 0;
    return uses_[holder].last_on_path < id ? 1 + holder
                                           : 3 * static_cast<int>(ir::most_nodes) - uses_[holder].last_on_path;
  };
  const bool inherits = heir_of != 0 && in_register(heir_of) && uses_[heir_of].last == id;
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
