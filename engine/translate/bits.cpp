// Values whose bits have only been moved about. A machine without shifts or byte access takes many steps for that, and
// the host one or two.

#include "engine/translate/graph.hpp"

namespace curio::ir {
namespace {

constexpr u32 swapped_index = 24;  ///< Swapping bytes turns these bits of a bit's index over.

constexpr bool moves_bits(Op op) {
  return op == Op::And || op == Op::Or || op == Op::ShiftLeft || op == Op::ShiftRight || op == Op::RotateLeft ||
         op == Op::Swap;
}

}  // namespace

Graph::Bit Graph::origin_of(Id id, u32 index, bool may_fork) const {
  for (;;) {
    const Node& node = nodes_[id];
    if ((possible(id) >> index & 1) == 0) return {};
    const Bit own{id, static_cast<u8>(index)};
    if (const Bit whole = knowledge_[id].part_of; whole.node != 0)
      return {whole.node, static_cast<u8>(whole.index + index)};
    if (!moves_bits(node.op) || (node.op != Op::Or && !constant_in(node.b))) return own;
    if (node.op == Op::Or && (possible(node.a) & possible(node.b) & 1U << index) != 0) {
      const Bit first = may_fork ? origin_of(node.a, index, false) : own;
      return may_fork && first == origin_of(node.b, index, false) ? first : own;
    }
    const u32 count = present(node.b);
    id = node.op == Op::Or && (possible(node.a) >> index & 1) == 0 ? node.b : node.a;
    if (node.op == Op::ShiftLeft || node.op == Op::RotateLeft) index = (index - count) % 32;
    if (node.op == Op::ShiftRight) index = (index + count) % 32;
    if (node.op == Op::Swap) index ^= swapped_index;
  }
}

Graph::Bit Graph::origin_of_byte(Id id, u32 byte) const {
  const Bit lowest = origin_of(id, 8 * byte);
  bool is_whole = lowest.node != 0 && lowest.index % 8 == 0;
  for (u32 bit = 1; is_whole && bit < 8; ++bit)
    is_whole = origin_of(id, 8 * byte + bit) == Bit{lowest.node, static_cast<u8>(lowest.index + bit)};
  return is_whole ? lowest : Bit{id, static_cast<u8>(8 * byte)};
}

/// If the bits lie in one byte or two of a word of memory, a load of just those. The bits are then counted from there.
Id Graph::narrowed(Id load, std::array<Bit, 32>& bits) {
  const Node word = nodes_[load];
  if (word.op != Op::Load || word.width != 4 || load < last_store_) return load;
  u32 used = 0;
  for (const Bit bit : bits) used |= bit.node == 0 ? 0 : 1U << bit.index;
  const auto first = static_cast<u32>(std::countr_zero(used) / 8);
  const auto width = static_cast<u8>(4 - static_cast<u32>(std::countl_zero(used) / 8) - first);
  if (width > 2) return load;
  for (Bit& bit : bits) bit.index = static_cast<u8>(bit.index - 8 * first);
  const u32 mask = (1U << 8 * width) - 1;
  return append({.op = Op::Load, .a = word.a, .number = word.number + first, .width = width},
                {present(load) >> 8 * first & mask, mask, {load, static_cast<u8>(8 * first)}});
}

/// The same value straight from the source of its bits, if it has just one and that takes no more work.
Id Graph::rearranged(Id id) {
  const Node node = nodes_[id];
  const Op inner = nodes_[node.a].op;
  if (!moves_bits(node.op) || !(moves_bits(inner) || inner == Op::Load || node.op == Op::Or)) return id;
  std::array<Bit, 32> bits;
  Id source = 0;
  u32 mask = 0;
  for (u32 index = 0; index < bits.size(); ++index) {
    const Id from = (bits[index] = origin_of(id, index)).node;
    if (from == 0) continue;
    if (from == id || (source != 0 && from != source)) return id;
    source = from;
    mask |= 1U << index;
  }
  if (mask == 0) return 0;
  const Id narrow = narrowed(source, bits);
  const u32 most_operations = node.op == Op::Or ? 2 : 1;

  for (const u32 swap : {0U, swapped_index}) {
    const auto turn_at = [&](u32 index) { return (index - (bits[index].index ^ swap)) % 32; };
    const u32 turn = turn_at(static_cast<u32>(std::countr_zero(mask)));
    bool is_one_turn = true;
    for (u32 index = 0; index < bits.size(); ++index)
      is_one_turn = is_one_turn && (bits[index].node == 0 || turn_at(index) == turn);
    if (!is_one_turn) continue;
    Id result = narrow;
    u32 operations = 0;
    const auto apply = [&](Op op, u32 constant) {
      result = intern(op, result, id_of(constant));
      ++operations;
    };
    if (swap != 0) apply(Op::Swap, 0);
    if (turn != 0 && mask >> turn == 0) apply(Op::ShiftRight, 32 - turn);
    if (turn != 0 && mask >> turn != 0) apply(mask << (32 - turn) == 0 ? Op::ShiftLeft : Op::RotateLeft, turn);
    if ((possible(result) & ~mask) != 0) apply(Op::And, mask);
    if (operations <= most_operations) return result;
  }
  return id;
}

}  // namespace curio::ir
