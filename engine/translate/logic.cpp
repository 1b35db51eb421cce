// Simplifies AND, OR and XOR by their truth tables. A machine that has only NAND takes four steps for an XOR.

#include <algorithm>

#include "engine/translate/graph.hpp"

namespace curio::ir {
namespace {

constexpr bool is_logic(Op op) { return op >= Op::And && op <= Op::Xor; }

/// The results for two inputs that are each all 0s or all 1s. Bit 0 of the index is the first input.
using TruthTable = std::array<u32, 4>;

TruthTable table_of(const auto& result) {
  return {result(0, 0), result(all_bits, 0), result(0, all_bits), result(all_bits, all_bits)};
}

}  // namespace

/// Takes in the operations that lead up to a new one, from the newest back, until they have only two inputs.
std::optional<Value> Graph::simpler_logic(const Node& top) {
  constexpr size_t most_operations = 8;
  if (!is_logic(top.op)) return std::nullopt;
  std::array<Id, most_operations + 2> inputs{};
  size_t count = 0;
  Node taken = top;
  for (size_t operations = 1; operations <= most_operations; ++operations) {
    for (const Id operand : {taken.a, taken.b}) {
      if (!constant_in(operand) && std::count(inputs.begin(), inputs.begin() + count, operand) == 0)
        inputs[count++] = operand;
    }
    if (count == 0) break;
    if (operations > 1 && count <= 2) {
      if (const std::optional<Value> simpler = logic_of(top, inputs[0], inputs[count - 1])) return simpler;
    }
    Id& newest = *std::max_element(inputs.begin(), inputs.begin() + count);
    taken = nodes_[std::exchange(newest, inputs[--count])];
    if (!is_logic(taken.op)) break;
  }
  return std::nullopt;
}

/// Returns one operation, or an inverted XOR, that does the work of `top` on the inputs x and y, which may be the same.
std::optional<Value> Graph::logic_of(const Node& top, Id x, Id y) {
  const TruthTable table = table_of([&](u32 x_bits, u32 y_bits) { return logic_result(top, x, x_bits, y, y_bits); });
  for (const Op op : {Op::And, Op::Or, Op::Xor}) {
    const u32 constant = op == Op::And ? table[1] : table[0];
    if (x == y && result_of(op, 0, constant) == table[0] && result_of(op, all_bits, constant) == table[1])
      return make(op, value_of(x), constant);
    if (x != y && table == table_of([op](u32 x_bits, u32 y_bits) { return result_of(op, x_bits, y_bits); }))
      return make(op, value_of(x), value_of(y));
  }
  if (x != y && table == table_of([](u32 x_bits, u32 y_bits) { return ~(x_bits ^ y_bits); }))
    return value_of(intern(Op::Xor, id_of(value_of(x) ^ value_of(y)), id_of(all_bits)));
  return std::nullopt;
}

u32 Graph::logic_result(const Node& node, Id x, u32 x_bits, Id y, u32 y_bits) const {
  const auto bits_of = [&](Id id) {
    if (id == x || id == y) return id == x ? x_bits : y_bits;
    return nodes_[id].op == Op::Constant ? nodes_[id].number : logic_result(nodes_[id], x, x_bits, y, y_bits);
  };
  return result_of(node.op, bits_of(node.a), bits_of(node.b));
}

}  // namespace curio::ir
