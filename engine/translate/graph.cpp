#include "engine/translate/graph.hpp"

namespace curio::ir {
namespace {

u32 possible_result_bits(Op op, u32 a, u32 b, u32 c, bool b_is_constant) {
  const u32 lowest = (a | b) & (0 - (a | b));
  switch (op) {
    case Op::Add: return bits_up_to(u64{a} + b) & (0 - lowest);
    case Op::Multiply: return bits_up_to(u64{a} * b);
    case Op::And: return a & b;
    case Op::Or:
    case Op::Xor: return a | b;
    case Op::ShiftLeft:
    case Op::RotateLeft: return b_is_constant ? result_of(op, a, b) : all_bits;
    case Op::ShiftRight: return b_is_constant ? result_of(op, a, b) : bits_up_to(a);
    case Op::Swap: return swap_bytes(a);
    case Op::Divide: return bits_up_to(a);
    case Op::Select: return b | c;
    default: return is_comparison(op) || op == Op::AllEqual || op == Op::AllAbove ? 1 : all_bits;
  }
}

/// Returns a number that tells apart all interned nodes. Of those, only a constant has a `number` of more than a byte.
u64 key_of(const Node& node) {
  if (node.op == Op::Constant) return node.number;
  return u64{node.number} << 56 | u64{static_cast<u8>(node.op)} << 48 | u64{node.a} << 32 | u64{node.b} << 16 | node.c;
}

}  // namespace

u32 result_of(Op op, u32 a, u32 b, u32 c) {
  const auto is = [](bool truth) { return truth ? 1U : 0U; };
  switch (op) {
    case Op::Add: return a + b;
    case Op::Subtract: return a - b;
    case Op::Multiply: return a * b;
    case Op::And: return a & b;
    case Op::Or: return a | b;
    case Op::Xor: return a ^ b;
    case Op::ShiftLeft: return a << b % 32;
    case Op::ShiftRight: return a >> b % 32;
    case Op::ShiftRightSigned: return static_cast<u32>(static_cast<i32>(a) >> b % 32);
    case Op::RotateLeft: return std::rotl(a, static_cast<int>(b % 32));
    case Op::Swap: return swap_bytes(a);
    case Op::SignExtend: return static_cast<u32>(sign_extend(a, static_cast<int>(b)));
    case Op::Divide: return b == 0 ? 0 : a / b;
    case Op::DivideSigned: return b == 0 ? 0 : static_cast<u32>(i64{static_cast<i32>(a)} / static_cast<i32>(b));
    case Op::Equal: return is(a == b);
    case Op::Different: return is(a != b);
    case Op::Below: return is(a < b);
    case Op::NotBelow: return is(a >= b);
    case Op::Less: return is(static_cast<i32>(a) < static_cast<i32>(b));
    case Op::NotLess: return is(static_cast<i32>(a) >= static_cast<i32>(b));
    case Op::Behind: return is(a - b >= top_bit);
    case Op::NotBehind: return is(a - b < top_bit);
    case Op::Select: return a != 0 ? b : c;
    default: return 0;
  }
}

Graph::Graph() {
  constexpr size_t usual_nodes = 512;
  nodes_.reserve(usual_nodes);
  infos_.reserve(usual_nodes);
  append({}, {0, 0});
}

Id Graph::append(const Node& node, ValueInfo info) {
  const auto id = static_cast<Id>(nodes_.size());
  nodes_.push_back(node);
  infos_.push_back(info);
  if (node.op == Op::Store) stores_.push_back(id);
  return id;
}

Id& Graph::slot_for(const Node& node) {
  constexpr u64 golden_ratio = 0x9E3779B97F4A7C15;
  const u64 key = key_of(node);
  auto index = static_cast<size_t>(key * golden_ratio >> 32) % interned_.size();
  while (interned_[index] != 0 && infos_[interned_[index]].key != key) index = (index + 1) % interned_.size();
  return interned_[index];
}

Id Graph::intern_as(const Node& key, const Node& node, ValueInfo info) {
  Id& slot = slot_for(key);
  info.key = key_of(key);
  return slot != 0 ? slot : slot = append(node, info);
}

Id Graph::id_of(Value value) {
  if (value.is_node || value.number == 0) return static_cast<Id>(value.number);
  const Node node{.number = value.number};
  const Id known = slot_for(node);
  return known != 0 ? known : intern_as(node, node, {value.number, value.number});
}

Id Graph::intern(Op op, Id a, Id b, Id c) {
  const Node node{op, a, b, c};
  if (const Id known = slot_for(node); known != 0) return known;
  return intern_as(
      node, node,
      {result_of(op, predicted(a), predicted(b), predicted(c)),
       possible_result_bits(op, possible_bits(a), possible_bits(b), possible_bits(c), constant_in(b).has_value())});
}

Id Graph::intern_predicted(const Node& node, u64 prediction) {
  return intern_as(node, node,
                   {.predicted = static_cast<u32>(prediction), .predicted_high = static_cast<u32>(prediction >> 32)});
}

Id Graph::settled(Id id) {
  if (const std::optional<bool> truth = infos_[id].truth) return id_of(*truth ? 1 : 0);
  return possible_bits(id) == 0 ? 0 : id;
}

Value Graph::make(Op op, Value a, Value b, Value c) {
  if (refused_) return plain(0);
  if (op < Op::Select && !a.is_node && !b.is_node) return plain(result_of(op, a.number, b.number));
  Id left = settled(id_of(a));
  Id right = settled(id_of(b));
  if (commutes(op) && !constant_in(right) && (constant_in(left) || right < left)) std::swap(left, right);
  if (op < Op::Select) {
    if (constant_in(left) && constant_in(right)) return plain(result_of(op, predicted(left), predicted(right)));
    if (const std::optional<Value> simpler = simplified(op, left, right))
      return simpler->is_node ? *simpler : plain(simpler->number);
  }
  if ((op == Op::Swap || op == Op::VectorSwap) && nodes_[left].op == op) return value_of(nodes_[left].a);
  return value_of(rearranged(settled(intern(op, left, right, id_of(c)))));
}

Value Graph::select(Value condition, Value then, Value otherwise) {
  const Id compared = comparison(condition);
  const Id first = id_of(then);
  const Id second = id_of(otherwise);
  if (constant_in(compared) || first == second) return value_of(predicted(compared) != 0 ? first : second);
  if (constant_in(first) == 1 && second == 0) return value_of(compared);
  if (constant_in(second) == 1 && first == 0) return value_of(opposite_of(compared));
  return make(Op::Select, value_of(compared), then, otherwise);
}

Id Graph::comparison(Value value) { return id_of(make(Op::Different, value, 0)); }

Id Graph::opposite_of(Id compared) { return id_of(make(Op::Equal, value_of(compared), 0)); }

}  // namespace curio::ir
