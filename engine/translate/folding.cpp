// The builder's arithmetic: it works out what it can, and makes each remaining node only once.

#include "engine/translate/builder.hpp"

namespace curio::ir {
namespace {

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
    case Op::Divide: return b == 0 ? 0 : a / b;
    case Op::DivideSigned: return b == 0 ? 0 : static_cast<u32>(i64{static_cast<i32>(a)} / static_cast<i32>(b));
    case Op::Equal: return is(a == b);
    case Op::Different: return is(a != b);
    case Op::Below: return is(a < b);
    case Op::NotBelow: return is(a >= b);
    case Op::Less: return is(static_cast<i32>(a) < static_cast<i32>(b));
    case Op::NotLess: return is(static_cast<i32>(a) >= static_cast<i32>(b));
    case Op::Select: return a != 0 ? b : c;
    default: return 0;  // Vectors are not worked out, which only makes some guesses worse.
  }
}

u32 possible_bits(Op op, u32 a, u32 b, u32 c, bool b_is_constant) {
  const auto up_to = [](u64 most) { return most == 0 ? 0 : static_cast<u32>(unlimited >> std::countl_zero(most)); };
  switch (op) {
    case Op::Add: return up_to(u64{a} + b);
    case Op::And: return a & b;
    case Op::Or:
    case Op::Xor: return a | b;
    case Op::ShiftLeft: return b_is_constant ? a << b % 32 : 0xFFFFFFFF;
    case Op::ShiftRight: return b_is_constant ? a >> b % 32 : up_to(a);
    case Op::Divide: return up_to(a);
    case Op::Select: return b | c;
    default: return is_comparison(op) || op == Op::AllEqual || op == Op::AllAbove ? 1 : 0xFFFFFFFF;
  }
}

constexpr bool commutes(Op op) {
  return op == Op::Add || (op >= Op::Multiply && op <= Op::Xor) || op == Op::Equal || op == Op::Different;
}

}  // namespace

Id Builder::append(const Node& node, Knowledge knowledge) {
  block_.nodes.push_back(node);
  knowledge_.push_back(knowledge);
  proven_.push_back(false);
  return static_cast<Id>(block_.nodes.size() - 1);
}

Id Builder::intern(const Node& node, Knowledge knowledge) {
  // A node that is interned has a number or operands, never both.
  const u64 key = u64{static_cast<u8>(node.op)} << 56 | u64{node.a} << 32 | u64{node.b} << 16 | node.c | node.number;
  const auto [entry, added] = interned_.try_emplace(key, static_cast<Id>(block_.nodes.size()));
  return added ? append(node, knowledge) : entry->second;
}

Id Builder::id_of(Value value) {
  return value.builder != nullptr ? static_cast<Id>(value.number)
                                  : intern({.number = value.number}, {value.number, value.number});
}

std::optional<u32> Builder::constant_in(Id id) const {
  return block_.nodes[id].op == Op::Constant ? std::optional(block_.nodes[id].number) : std::nullopt;
}

Id Builder::comparison(Value value) {
  const Id id = id_of(value);
  return is_comparison(block_.nodes[id].op) ? id : id_of(make(Op::Different, value, 0));
}

Id Builder::opposite_of(Id compared) { return id_of(make(Op::Equal, {*this, compared}, 0)); }

Value Builder::select(Value condition, Value then, Value otherwise) {
  const Value compared(*this, comparison(condition));
  if (const std::optional<u32> known = constant_in(id_of(compared)))
    return {*this, id_of(*known != 0 ? then : otherwise)};
  if (constant_in(id_of(then)) == 1 && id_of(otherwise) == 0) return compared;
  return make(Op::Select, compared, then, otherwise);
}

/// For an operation whose second operand is a constant.
std::optional<Value> Builder::simplified(Op op, Id a, Id b) {
  const u32 constant = block_.nodes[b].number;
  const Node left = block_.nodes[a];
  const Value same(*this, a);
  const u32 possible = knowledge_[a].possible;
  const auto operand = [&](Id id) { return Value(*this, id); };
  const bool power_of_two = std::has_single_bit(constant);
  if (op == Op::Subtract) return same + (0 - constant);
  if (constant == 0 && (op == Op::Add || (op >= Op::Or && op <= Op::ShiftRightSigned))) return same;
  if (op == Op::Multiply && power_of_two) return same << static_cast<u32>(std::countr_zero(constant));
  if (op == Op::Divide && power_of_two) return same >> static_cast<u32>(std::countr_zero(constant));
  if (op == Op::And && (possible & ~constant) == 0) return same;
  if (op == Op::Below && possible < constant) return 1;
  if (op == Op::Or && (possible & ~constant) == 0) return constant;
  if (op == left.op && op != Op::Multiply && commutes(op) && !is_comparison(op) && constant_in(left.b)) {
    return make(op, operand(left.a), result_of(op, block_.nodes[left.b].number, constant, 0));
  }
  if (op == Op::And && left.op == Op::Or && (knowledge_[left.a].possible & constant) == 0)
    return operand(left.b) & constant;
  if (op == Op::And && left.op == Op::Or && (knowledge_[left.b].possible & constant) == 0)
    return operand(left.a) & constant;
  if (constant == 0 && is_comparison(left.op) && op == Op::Different) return same;
  if (constant == 0 && is_comparison(left.op) && op == Op::Equal)
    return make(opposite(left.op), operand(left.a), operand(left.b));
  return std::nullopt;
}

Value Builder::make(Op op, Value a, Value b, Value c) {
  Node node{op, id_of(a), id_of(b), id_of(c)};
  if (commutes(op) && constant_in(node.a)) std::swap(node.a, node.b);
  if (is_vector(op) && !has_vectors_) refuse();
  const Knowledge left = knowledge_[node.a];
  const Knowledge right = knowledge_[node.b];
  const Knowledge third = knowledge_[node.c];
  const bool fixed_right = constant_in(node.b).has_value();
  const Knowledge result{result_of(op, left.present, right.present, third.present),
                         possible_bits(op, left.possible, right.possible, third.possible, fixed_right)};
  if (op < Op::Select && fixed_right) {
    if (constant_in(node.a) || result.possible == 0) return {*this, id_of(result.present)};
    if (const std::optional<Value> simpler = simplified(op, node.a, node.b)) return {*this, id_of(*simpler)};
  }
  return {*this, intern(node, result)};
}

}  // namespace curio::ir
