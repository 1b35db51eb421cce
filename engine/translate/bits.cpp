// Simplifies values whose bits have only been moved about. A machine without shifts or byte access takes many steps for
// such a move, and the host one or two.

#include <algorithm>

#include "engine/translate/graph.hpp"

namespace curio::ir {
namespace {

constexpr u32 swapped_index = 24;  ///< Swapping bytes inverts these bits of a bit's index.

constexpr bool moves_bits(Op op) {
  return op == Op::And || op == Op::Or || op == Op::ShiftLeft || op == Op::ShiftRight || op == Op::RotateLeft ||
         op == Op::Swap || op == Op::ShiftRightSigned || op == Op::SignExtend;
}

}  // namespace

Graph::Bit Graph::origin_of(Id id, u32 index, bool may_follow_both) const {
  for (;;) {
    const Node& node = nodes_[id];
    if ((possible_bits(id) >> index & 1) == 0) return {};
    const Bit own{id, static_cast<u8>(index)};
    if (const Bit whole = infos_[id].part_of; whole.node != 0)
      return {whole.node, static_cast<u8>(whole.index + index)};
    const bool joins = node.op == Op::Or || (node.op == Op::Add && are_disjoint(node.a, node.b));
    if (!joins && !(moves_bits(node.op) && constant_in(node.b))) return own;
    if (joins && (possible_bits(node.a) & possible_bits(node.b) & 1U << index) != 0) {
      const Bit first = may_follow_both ? origin_of(node.a, index, false) : own;
      return may_follow_both && first == origin_of(node.b, index, false) ? first : own;
    }
    const u32 count = predicted(node.b);
    id = joins && (possible_bits(node.a) >> index & 1) == 0 ? node.b : node.a;
    if (node.op == Op::ShiftLeft || node.op == Op::RotateLeft) index = (index - count) % 32;
    if (node.op == Op::ShiftRight) index = (index + count) % 32;
    if (node.op == Op::ShiftRightSigned) index = std::min(index + count % 32, 31U);
    if (node.op == Op::SignExtend) index = std::min(index, count - 1);
    if (node.op == Op::Swap) index ^= swapped_index;
  }
}

/// Whether each bit of a value is its own origin. That spares following the bits one by one, which is slow.
bool Graph::is_source_of_bits(Id id) const {
  const Op op = nodes_[id].op;
  const bool may_join = op == Op::Add && are_disjoint(nodes_[id].a, nodes_[id].b);
  return possible_bits(id) == all_bits && !moves_bits(op) && !may_join;
}

Graph::Bit Graph::origin_of_byte(Id id, u32 byte) const {
  if (is_source_of_bits(id)) return {id, static_cast<u8>(8 * byte)};
  if (nodes_[id].op == Op::Swap && is_source_of_bits(nodes_[id].a))
    return {nodes_[id].a, static_cast<u8>(8 * byte ^ swapped_index)};
  const Bit lowest = origin_of(id, 8 * byte);
  bool is_whole = lowest.node != 0 && lowest.index % 8 == 0;
  for (u32 bit = 1; is_whole && bit < 8; ++bit)
    is_whole = origin_of(id, 8 * byte + bit) == Bit{lowest.node, static_cast<u8>(lowest.index + bit)};
  return is_whole ? lowest : Bit{id, static_cast<u8>(8 * byte)};
}

/// If the bits lie in one or two bytes of a loaded word, returns a load of just those bytes, and renumbers the bits to
/// match. Otherwise returns `load`.
Id Graph::narrowed(Id load, std::array<Bit, 32>& bits) {
  const Node word = nodes_[load];
  if (word.op != Op::Load || word.width != 4) return load;
  u32 used = 0;
  for (const Bit bit : bits) used |= bit.node == 0 ? 0 : 1U << bit.index;
  const auto first = static_cast<u32>(std::countr_zero(used) / 8);
  const auto width = static_cast<u8>(4 - static_cast<u32>(std::countl_zero(used) / 8) - first);
  if (width > 2) return load;
  const Node key{Op::Load, load, static_cast<Id>(first), width};
  const Node part{
      .op = Op::Load, .a = word.a, .number = word.number + first, .width = width, .is_apart = word.is_apart};
  const auto overwrites = [&](Id store) { return store > load && may_overlap(nodes_[store], part); };
  if (slot_for(key) == 0 && std::ranges::any_of(stores_, overwrites)) return load;
  for (Bit& bit : bits) bit.index = static_cast<u8>(bit.index - 8 * first);
  const u32 mask = (1U << 8 * width) - 1;
  return intern_as(key, part, {predicted(load) >> 8 * first & mask, mask, {load, static_cast<u8>(8 * first)}});
}

/// Computes a value straight from the source of its bits, if they have just one source and that takes no more work.
/// Otherwise returns `id`.
Id Graph::rearranged(Id id) {
  const Node node = nodes_[id];
  const Op inner = nodes_[node.a].op;
  if (!moves_bits(node.op) || !(moves_bits(inner) || inner == Op::Load || node.op == Op::Or)) return id;
  if (node.op == Op::Swap && is_source_of_bits(node.a)) return id;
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
  if (constant_in(source)) return id_of(source == 0 ? 0 : predicted(id));
  const Id narrow = narrowed(source, bits);
  // Two operations are worth making only in place of three or more.
  const bool replaces_three = node.a != source && nodes_[node.a].a != source && narrow == source;
  const u32 most_operations = node.op == Op::Or || replaces_three ? 2 : 1;

  for (const u32 swap : {0U, swapped_index}) {
    const auto rotation_at = [&](u32 index) { return (index - (bits[index].index ^ swap)) % 32; };
    const u32 rotation = rotation_at(static_cast<u32>(std::countr_zero(mask)));
    bool is_one_rotation = true;
    for (u32 index = 0; index < bits.size(); ++index)
      is_one_rotation = is_one_rotation && (bits[index].node == 0 || rotation_at(index) == rotation);
    if (!is_one_rotation) continue;
    Id result = narrow;
    u32 operations = 0;
    const auto apply = [&](Op op, u32 constant) {
      result = intern(op, result, id_of(constant));
      ++operations;
    };
    if (swap != 0) apply(Op::Swap, 0);
    if (rotation != 0 && mask >> rotation == 0) apply(Op::ShiftRight, 32 - rotation);
    if (rotation != 0 && mask >> rotation != 0)
      apply(mask << (32 - rotation) == 0 ? Op::ShiftLeft : Op::RotateLeft, rotation);
    if ((possible_bits(result) & ~mask) != 0) apply(Op::And, mask);
    if (operations <= most_operations) return result;
  }
  return id;
}

}  // namespace curio::ir
