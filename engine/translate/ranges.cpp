// What a guard proves about a value. A later check of the same address or index then often needs no guard.

#include <algorithm>

#include "engine/translate/graph.hpp"

namespace curio::ir {
namespace {

/// `length` numbers in a row, which may run on from the largest to 0.
struct Arc {
  u32 first;
  u32 length;
};

/// Whether a comparison is the second of two opposites.
constexpr bool is_negated(Op op) { return opposite(op) < op; }

/// Returns the numbers for which a comparison with a constant holds, or for a negated one those for which it fails.
Arc arc_of(Op op, u32 constant) {
  switch (is_negated(op) ? opposite(op) : op) {
    case Op::Equal: return {constant, 1};
    case Op::Below: return {0, constant};
    case Op::Less: return {top_bit, constant ^ top_bit};
    default: return {constant ^ top_bit, top_bit};
  }
}

}  // namespace

Graph::Range Graph::range_of(Id id) const {
  if (const std::optional<u32> constant = constant_in(id)) return {*constant, *constant};
  Range range{infos_[id].proven.least, std::min(infos_[id].proven.most, possible_bits(id))};
  if (const std::optional<u32> added = applies(id, Op::Add)) {
    const auto [least, most] = range_of(nodes_[id].a);
    if (least + *added <= most + *added)
      range = {std::max(range.least, least + *added), std::min(range.most, most + *added)};
  }
  return range;
}

std::optional<bool> Graph::settled_by_range(Op op, Id id, u32 constant) const {
  const auto [first, length] = arc_of(op, constant);
  const auto [least, most] = range_of(id);
  if (least - first > most - first) return std::nullopt;
  if (most - first < length) return !is_negated(op);
  if (least - first >= length) return is_negated(op);
  return std::nullopt;
}

void Graph::prove_within(Id id, Range range) {
  ValueInfo& info = infos_[id];
  info.proven = {std::max(info.proven.least, range.least), std::min(info.proven.most, range.most)};
  info.possible_bits &= bits_up_to(range.most);
  const std::optional<u32> added = applies(id, Op::Add);
  if (added && info.proven.least - *added <= info.proven.most - *added)
    prove_within(nodes_[id].a, {info.proven.least - *added, info.proven.most - *added});
}

void Graph::prove(Id compared) {
  const Node node = nodes_[compared];
  const Id contrary = intern(opposite(node.op), node.a, node.b);
  infos_[compared].truth = true;
  infos_[contrary].truth = false;
  if (node.op == Op::Less) {  // A machine's comparison sets a flag for equality too.
    if (const Id same = id_of(make(Op::Equal, value_of(node.a), value_of(node.b))); !constant_in(same))
      infos_[same].truth = false;
  }
  const std::optional<u32> constant = constant_in(node.b);
  if (!constant) return;
  if (node.op == Op::Equal) infos_[node.a].possible_bits &= *constant;

  Arc arc = arc_of(node.op, *constant);
  if (is_negated(node.op)) arc = {arc.first + arc.length, 0 - arc.length};
  const u32 last = arc.first + arc.length - 1;
  const Range known = range_of(node.a);
  // An arc that wraps is two ranges, which helps only if one of them is ruled out already.
  if (arc.first <= last) {
    prove_within(node.a, {arc.first, last});
  } else if (known.most < arc.first) {
    prove_within(node.a, {0, last});
  } else if (known.least > last) {
    prove_within(node.a, {arc.first, all_bits});
  }
}

}  // namespace curio::ir
