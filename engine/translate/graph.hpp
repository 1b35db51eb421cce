#pragma once

#include <optional>
#include <unordered_map>

#include "engine/translate/block.hpp"

namespace curio::ir {

class Graph;

/// A value of a block that is being built: a node, or a plain number that becomes one only if it must.
struct Value {
  Value(u32 constant = 0) : number(constant) {}  // Implicit, so that `value + 1` reads as usual.
  Value(Graph& owner, u32 constant, bool names_node) : graph(&owner), number(constant), is_node(names_node) {}

  Graph* graph = nullptr;
  u32 number;
  bool is_node = false;
};

/// The nodes of a block, and what is known of their values. It works out what it can, and makes each node only once.
///
/// graph.cpp keeps the nodes, folding.cpp has the rules of arithmetic, and bits.cpp those for bits that only move.
class Graph {
 public:
  Graph();

  Value make(Op op, Value a, Value b = 0, Value c = 0);
  Value select(Value condition, Value then, Value otherwise);

 protected:
  /// A bit of a node's value. Node 0 stands for a bit that is always clear.
  struct Bit {
    Id node = 0;
    u8 index = 0;
    bool operator==(const Bit&) const = default;
  };
  struct Knowledge {
    u32 present = 0;          ///< The value if the block ran now.
    u32 possible = all_bits;  ///< The bits that can be set.
    Bit part_of{};            ///< Where it starts in a wider load, if it was made in place of that one.
  };

  Id id_of(Value value);
  Value value_of(Id id) { return nodes_[id].op == Op::Constant ? plain(nodes_[id].number) : Value(*this, id, true); }
  Value plain(u32 number) { return {*this, number, false}; }
  Id append(const Node& node, Knowledge knowledge);
  std::optional<u32> constant_in(Id id) const;
  u32 present(Id id) const { return knowledge_[id].present; }
  u32 possible(Id id) const { return knowledge_[id].possible; }

  /// The comparison that holds if a value is not 0.
  Id comparison(Value value);
  Id opposite_of(Id compared);
  /// From here on, a comparison is known to hold.
  void prove(Id compared);
  /// The value, or the constant that it is known to be by now.
  Id settled(Id id);
  /// For a user of only some bits: the value without a mask that keeps them all.
  Id unmasked(Id id, u32 bits) const { return (applies(id, Op::And).value_or(0) & bits) == bits ? nodes_[id].a : id; }
  /// Follows a bit back through the shifts and masks that have moved it.
  Bit origin_of(Id id, u32 index, bool may_fork = true) const;
  /// The same for a byte, if its bits are those of another value's byte.
  Bit origin_of_byte(Id id, u32 byte) const;

  std::vector<Node> nodes_;
  bool refused_ = false;  ///< Then no more is made. A division, for one, would lack its guard.

 private:
  /// The node as it is asked for, without any rule.
  Id intern(Op op, Id a, Id b = 0, Id c = 0);
  /// The number, if a node applies that operation to a value and a constant.
  std::optional<u32> applies(Id id, Op op) const {
    return nodes_[id].op == op ? constant_in(nodes_[id].b) : std::nullopt;
  }
  bool is_never_negative(Id id) const { return possible(id) < top_bit; }

  std::optional<Value> simplified(Op op, Id a, Id b);
  std::optional<Value> with_constant(Op op, Id a, u32 constant);
  std::optional<Value> as_multiple(Op op, Id a, Id b);
  std::optional<Value> without_nands(Op op, Id a, Id b);
  std::optional<Value> simpler_equality(Op op, Id a, u32 constant);
  std::optional<Value> simpler_comparison(Op op, Id a, Id b);
  std::optional<Value> sign_of(Id id);
  Id rearranged(Id id);
  Id narrowed(Id load, std::array<Bit, 32>& bits);

  std::vector<Knowledge> knowledge_;
  std::vector<std::optional<bool>> truths_;  ///< Of the comparisons that a guard has settled.
  std::unordered_map<u64, Id> interned_;
  Id last_store_ = 0;
};

/// At least one side must belong to a graph.
inline Value combined(Op op, Value a, Value b) { return (a.graph != nullptr ? a.graph : b.graph)->make(op, a, b); }
inline Value operator+(Value a, Value b) { return combined(Op::Add, a, b); }
inline Value operator-(Value a, Value b) { return combined(Op::Subtract, a, b); }
inline Value operator*(Value a, Value b) { return combined(Op::Multiply, a, b); }
inline Value operator/(Value a, Value b) { return combined(Op::Divide, a, b); }
inline Value operator&(Value a, Value b) { return combined(Op::And, a, b); }
inline Value operator%(Value a, Value b) {
  return !b.is_node && std::has_single_bit(b.number) ? a & (b.number - 1) : a - a / b * b;
}
inline Value operator|(Value a, Value b) { return combined(Op::Or, a, b); }
inline Value operator^(Value a, Value b) { return combined(Op::Xor, a, b); }
inline Value operator~(Value a) { return a ^ all_bits; }
/// Shift counts are taken modulo 32.
inline Value operator<<(Value a, Value b) { return combined(Op::ShiftLeft, a, b); }
inline Value operator>>(Value a, Value b) { return combined(Op::ShiftRight, a, b); }
inline Value equal(Value a, Value b) { return combined(Op::Equal, a, b); }
inline Value different(Value a, Value b) { return combined(Op::Different, a, b); }
inline Value below(Value a, Value b) { return combined(Op::Below, a, b); }
inline Value less(Value a, Value b) { return combined(Op::Less, a, b); }

/// The result of an operation on plain numbers. It is 0 for vectors, which only makes some guesses worse.
u32 result_of(Op op, u32 a, u32 b, u32 c = 0);

constexpr bool commutes(Op op) {
  return op == Op::Add || (op >= Op::Multiply && op <= Op::Xor) || op == Op::Equal || op == Op::Different;
}

}  // namespace curio::ir
