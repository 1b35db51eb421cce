// Constant folding and the other rules of arithmetic. Small machines build their operations out of others, and these
// rules find the one that the host has. Each function returns a simpler form, if it knows one.

#include "engine/translate/graph.hpp"

namespace curio::ir {

std::optional<Value> Graph::simplified(Op op, Id a, Id b) {
  if (is_comparison(op)) return simpler_comparison(op, a, b);
  if (a == b && (op == Op::And || op == Op::Or)) return value_of(a);
  if (a == b && (op == Op::Xor || op == Op::Subtract)) return 0;
  if (op == Op::Add && !constant_in(b) && are_disjoint(a, b)) return value_of(a) | value_of(b);
  if (const std::optional<Value> multiple = as_multiple(op, a, b)) return multiple;
  if (const std::optional<Value> plain = simpler_logic({op, a, b})) return plain;
  if (const std::optional<u32> constant = constant_in(b)) return with_constant(op, a, *constant);
  const Node left = nodes_[a];
  const Node right = nodes_[b];
  for (const auto& [order, equality] : {std::pair(left, right), {right, left}}) {
    const bool same_operands = std::minmax(order.a, order.b) == std::minmax(equality.a, equality.b);
    if (op == Op::Or && order.op == Op::Less && equality.op == Op::Equal && same_operands)
      return make(Op::NotLess, value_of(order.b), value_of(order.a));
  }
  return std::nullopt;
}

std::optional<Value> Graph::with_constant(Op op, Id a, u32 constant) {
  const Node left = nodes_[a];
  const Value same = value_of(a);
  const bool power_of_two = std::has_single_bit(constant);
  if (op == Op::Subtract) return same + (0 - constant);
  if (constant == 0 && (op == Op::Add || (op >= Op::Or && op <= Op::RotateLeft))) return same;
  if (op == Op::Add && constant == top_bit) return same ^ top_bit;
  if (op == Op::ShiftRightSigned) return sign_extended(same >> constant, 32 - constant % 32);
  if (const std::optional<Value> extended = op == Op::Add ? as_sign_extension(a, 0 - constant) : std::nullopt)
    return extended;
  if (op == Op::Multiply && std::popcount(constant) == 2) {  // Two copies that do not overlap are bits that only move.
    const auto low = static_cast<u32>(std::countr_zero(constant));
    const auto high = static_cast<u32>(std::bit_width(constant) - 1);
    if (high - low >= 8 && (possible_bits(a) << low & possible_bits(a) << high) == 0) return same << low | same << high;
  }
  if (op == Op::Multiply && power_of_two) return same << static_cast<u32>(std::countr_zero(constant));
  if (op == Op::Divide && power_of_two) return same >> static_cast<u32>(std::countr_zero(constant));
  if (op == Op::And && (possible_bits(a) & constant) == 0) return 0;
  if (op == Op::And && (possible_bits(a) & ~constant) == 0) return same;
  if (op == Op::Or && (possible_bits(a) & ~constant) == 0) return constant;
  if (const std::optional<u32> earlier = commutes(op) ? applies(a, op) : std::nullopt)
    return make(op, value_of(left.a), result_of(op, *earlier, constant));
  if (op == Op::And && left.op >= Op::Add && left.op <= Op::Multiply && std::has_single_bit(constant + 1)) {
    // The low bits of a sum or a product depend only on the low bits of its operands.
    const Id first = unmasked(left.a, constant);
    const Id second = unmasked(left.b, constant);
    if (first != left.a || second != left.b) return make(left.op, value_of(first), value_of(second)) & constant;
  }
  if (op == Op::And && left.op == Op::Or && (possible_bits(left.a) & constant) == 0) return value_of(left.b) & constant;
  if (op == Op::And && left.op == Op::Or && (possible_bits(left.b) & constant) == 0) return value_of(left.a) & constant;
  return std::nullopt;
}

/// Returns the value whose low `bits` are those of `value`, which has no others, with the highest as its sign.
Value Graph::sign_extended(Value value, u32 bits) {
  const Id id = id_of(value);
  const u32 count = 32 - bits;
  if (count == 0 || possible_bits(id) >> (bits - 1) == 0) return value_of(id);
  if (applies(id, Op::ShiftRight) == count) return value_of(intern(Op::ShiftRightSigned, nodes_[id].a, nodes_[id].b));
  const Value low_bits = value_of(unmasked(id, all_bits >> count));
  if (bits == 8 || bits == 16) return make(Op::SignExtend, low_bits, bits);
  return value_of(intern(Op::ShiftRightSigned, id_of(make(Op::ShiftLeft, low_bits, count)), id_of(count)));
}

/// A machine extends a sign by inverting the sign bit, in one of three ways, and then subtracting that bit.
std::optional<Value> Graph::as_sign_extension(Id id, u32 subtracted) {
  if (!std::has_single_bit(subtracted) || possible_bits(id) / 2 >= subtracted) return std::nullopt;
  const auto bits = static_cast<u32>(std::bit_width(subtracted));
  const u32 mask = 2 * subtracted - 1;
  const Id inner = nodes_[id].a;
  const Value source = value_of(nodes_[inner].a);
  if (applies(id, Op::Xor) == subtracted) return sign_extended(value_of(inner) & mask, bits);
  if (applies(id, Op::And) == mask && applies(inner, Op::Add) == subtracted) return sign_extended(source & mask, bits);
  if (applies(id, Op::ShiftRight) == 32 - bits && applies(inner, Op::Xor) == top_bit)
    return sign_extended(source >> (32 - bits), bits);
  return std::nullopt;
}

/// Sums and shifts of one value are a product.
std::optional<Value> Graph::as_multiple(Op op, Id a, Id b) {
  const auto factors_of = [&](Id id) -> std::pair<Id, u32> {
    if (const std::optional<u32> factor = applies(id, Op::Multiply)) return {nodes_[id].a, *factor};
    if (const std::optional<u32> count = applies(id, Op::ShiftLeft)) return {nodes_[id].a, 1U << *count % 32};
    return {id, 1};
  };
  const auto [left, left_factor] = factors_of(a);
  const auto [right, right_factor] = factors_of(b);
  const bool scales = (op == Op::ShiftLeft || op == Op::Multiply) && constant_in(b);
  if (scales && left != a) return value_of(left) * result_of(op, left_factor, predicted(b));
  if ((op == Op::Add || op == Op::Subtract) && left == right)
    return value_of(left) * result_of(op, left_factor, right_factor);
  return std::nullopt;
}

std::optional<Value> Graph::simpler_equality(Op op, Id a, u32 constant) {
  const Node left = nodes_[a];
  if ((constant & ~possible_bits(a)) != 0) return op == Op::Different ? 1 : 0;
  if (const std::optional<u32> added = applies(a, Op::Add)) return make(op, value_of(left.a), constant - *added);
  if (constant != 0) return std::nullopt;
  if (is_comparison(left.op))
    return op == Op::Different ? value_of(a) : make(opposite(left.op), value_of(left.a), value_of(left.b));
  if (left.op == Op::Subtract || left.op == Op::Xor) return make(op, value_of(left.a), value_of(left.b));
  if (applies(a, Op::ShiftRight) == 31) return make(op == Op::Equal ? Op::NotLess : Op::Less, value_of(left.a), 0);
  return std::nullopt;
}

std::optional<Value> Graph::simpler_comparison(Op op, Id a, Id b) {
  const std::optional<u32> constant = constant_in(b);
  if (a == b) return result_of(op, 0, 0);
  if (const std::optional<bool> truth = constant ? settled_by_range(op, a, *constant) : std::nullopt)
    return *truth ? 1 : 0;
  if (op >= Op::Behind) return simpler_difference_test(op, a, b);
  if (op >= Op::Below && constant_in(a)) {
    if (predicted(a) == (op >= Op::Less ? ~top_bit : all_bits)) return result_of(op, predicted(a), 0);
    return make(opposite(op), value_of(b), predicted(a) + 1);
  }
  if (op <= Op::Different && constant) return simpler_equality(op, a, *constant);
  if (op == Op::Below || op == Op::NotBelow) {
    // With their top bits inverted, unsigned numbers compare like signed ones.
    const bool is_inverted = applies(a, Op::Xor) == top_bit && (constant || applies(b, Op::Xor) == top_bit);
    if (is_inverted || constant == top_bit)
      return make(op == Op::Below ? Op::Less : Op::NotLess, value_of(a) ^ top_bit, value_of(b) ^ top_bit);
  }
  if (op >= Op::Less && b != 0 && constant && applies(a, Op::Add) && is_never_negative(a) && is_never_negative(b))
    return without_offset(op == Op::Less ? Op::Behind : Op::NotBehind, a, *constant);
  if (op < Op::Less || b != 0) return std::nullopt;
  const std::optional<Value> negative = sign_of(a);
  return negative && op == Op::NotLess ? make(Op::Equal, *negative, 0) : negative;
}

/// Tests a sum with a constant by moving that constant to the other side. `op` is Behind or NotBehind.
Value Graph::without_offset(Op op, Id sum, u32 constant) {
  return make(op, value_of(nodes_[sum].a), constant - predicted(nodes_[sum].b));
}

/// `op` is Behind or NotBehind.
std::optional<Value> Graph::simpler_difference_test(Op op, Id a, Id b) {
  if (constant_in(b) && applies(a, Op::Add)) return without_offset(op, a, predicted(b));
  if (is_never_negative(a) && is_never_negative(b))
    return make(op == Op::Behind ? Op::Less : Op::NotLess, value_of(a), value_of(b));
  if (constant_in(a)) return make(opposite(op), value_of(b), predicted(a) + 1);
  return std::nullopt;
}

/// Simplifies the test of a value's sign, where that test is how a machine compares two other values.
std::optional<Value> Graph::sign_of(Id id) {
  const Node node = nodes_[id];
  if (applies(id, Op::Xor) == top_bit) return make(Op::NotLess, value_of(node.a), 0);
  if (applies(id, Op::Add) > top_bit && is_never_negative(node.a)) return less(value_of(node.a), 0 - predicted(node.b));
  if (node.op == Op::Subtract) return make(Op::Behind, value_of(node.a), value_of(node.b));
  return node.op == Op::Select ? sign_of_selection(node) : std::nullopt;
}

/// A difference cannot overflow if both operands have the same sign. Otherwise the sign of one of them decides.
std::optional<Value> Graph::sign_of_selection(const Node& selection) {
  const Node test = nodes_[selection.a];
  const Node signs = nodes_[test.a];
  if (test.op != Op::Less || test.b != 0 || signs.op != Op::Xor) return std::nullopt;
  for (const auto& [left, right] : {std::pair(signs.a, signs.b), {signs.b, signs.a}}) {
    const bool decides = selection.b == left || selection.b == right;
    if (decides && id_of(value_of(left) - value_of(right)) == selection.c)
      return make(selection.b == left ? Op::Less : Op::Below, value_of(left), value_of(right));
  }
  return std::nullopt;
}

}  // namespace curio::ir
