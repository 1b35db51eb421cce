// The nodes of a block that is being built, with what is known of their values, and operators that make nodes.
#pragma once

#include <cassert>
#include <optional>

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

/// Makes nodes. It simplifies what it can, and makes each distinct node only once.
///
/// graph.cpp keeps the nodes, folding.cpp has the rules of arithmetic, bits.cpp those for bits that only move,
/// logic.cpp those for AND, OR and XOR, ranges.cpp what guards prove, and calculations.cpp the operations of the
/// card's arithmetic unit.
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
  /// The unsigned numbers from one to another.
  struct Range {
    u32 least = 0;
    u32 most = all_bits;
  };
  struct ValueInfo {
    u32 predicted = 0;             ///< The value if the block ran now.
    u32 possible_bits = all_bits;  ///< The bits that can be set.
    Bit part_of{};                 ///< For a narrowed load, where it starts in the wider load that it replaces.
    u32 predicted_high = 0;        ///< For a wide value, the high word if the block ran now.
    Range proven{};                ///< What guards have shown of the value.
    std::optional<bool> truth{};   ///< For a comparison, its result once a guard has settled that.
    u64 key = 0;                   ///< For an interned node, what it is found by.
  };

  Id id_of(Value value);
  Value value_of(Id id) { return nodes_[id].op == Op::Constant ? plain(nodes_[id].number) : Value(*this, id, true); }
  Value plain(u32 number) { return {*this, number, false}; }
  Id append(const Node& node, ValueInfo info);
  std::optional<u32> constant_in(Id id) const {
    return nodes_[id].op == Op::Constant ? std::optional(nodes_[id].number) : std::nullopt;
  }
  u32 predicted(Id id) const { return infos_[id].predicted; }
  u32 possible_bits(Id id) const { return infos_[id].possible_bits; }
  /// Whether two values can have no set bit in common, so that their sum is their OR.
  bool are_disjoint(Id a, Id b) const { return (possible_bits(a) & possible_bits(b)) == 0; }

  /// An operand or a result of two words is a wide value.
  Value calculated(Calculation calculation, Value left, Value right);
  Value join_words(Value low, Value high);
  /// `half` is LowWord or HighWord.
  Value word_of(Op half, Value wide);

  /// Returns the comparison that holds if a value is not 0.
  Id comparison(Value value);
  Id opposite_of(Id compared);
  /// Records that a comparison holds from here on.
  void prove(Id compared);
  Range range_of(Id id) const;
  /// Records that a value lies in a range from here on.
  void prove_within(Id id, Range range);
  /// Returns the constant that a value is known to be by now, or else the value.
  Id settled(Id id);
  /// Returns a value without its mask, if that keeps all the `bits` that the caller uses.
  Id unmasked(Id id, u32 bits) const { return (applies(id, Op::And).value_or(0) & bits) == bits ? nodes_[id].a : id; }
  /// Follows a bit back through the shifts and masks that have moved it.
  Bit origin_of(Id id, u32 index, bool may_follow_both = true) const;
  /// Follows a byte back, if its bits are those of another value's byte. Otherwise the byte is its own origin.
  Bit origin_of_byte(Id id, u32 byte) const;

  std::vector<Node> nodes_;
  /// Once the instruction is refused, `make` adds no nodes. A division, for one, would lack its guard.
  bool refused_ = false;

 private:
  /// Finds or adds a node exactly as given, without simplifying it.
  Id intern(Op op, Id a, Id b = 0, Id c = 0);
  /// Finds the node that was added under a key, or else appends a node under that key.
  Id intern_as(const Node& key, const Node& node, ValueInfo info);
  /// Returns the place in `interned_` where a node is, or else where it belongs.
  Id& slot_for(const Node& node);
  /// Finds or adds a node whose value the caller predicts. Its `number` must fit in a byte.
  Id intern_predicted(const Node& node, u64 prediction);
  u64 predicted_wide(Id id) const { return u64{infos_[id].predicted_high} << 32 | predicted(id); }
  /// Returns the constant, if a node applies `op` to a value and a constant.
  std::optional<u32> applies(Id id, Op op) const {
    return nodes_[id].op == op ? constant_in(nodes_[id].b) : std::nullopt;
  }
  bool is_never_negative(Id id) const { return range_of(id).most < top_bit; }
  /// Returns the result of comparing a value with a constant, if the value's range settles it.
  std::optional<bool> settled_by_range(Op op, Id id, u32 constant) const;

  std::optional<Value> simplified(Op op, Id a, Id b);
  std::optional<Value> with_constant(Op op, Id a, u32 constant);
  std::optional<Value> as_multiple(Op op, Id a, Id b);
  std::optional<Value> simpler_logic(const Node& top);
  std::optional<Value> logic_of(const Node& top, Id x, Id y);
  u32 logic_result(const Node& node, Id x, u32 x_bits, Id y, u32 y_bits) const;
  std::optional<Value> simpler_equality(Op op, Id a, u32 constant);
  std::optional<Value> simpler_comparison(Op op, Id a, Id b);
  std::optional<Value> simpler_difference_test(Op op, Id a, Id b);
  Value without_offset(Op op, Id sum, u32 constant);
  std::optional<Value> sign_of(Id id);
  std::optional<Value> sign_of_selection(const Node& selection);
  std::optional<Value> as_sign_extension(Id id, u32 subtracted);
  Value sign_extended(Value value, u32 bits);
  bool is_source_of_bits(Id id) const;
  Id rearranged(Id id);
  Id narrowed(Id load, std::array<Bit, 32>& bits);

  std::vector<ValueInfo> infos_;
  /// A hash table of nodes, with 0 for a free slot. It never fills up, and it allocates nothing.
  std::array<Id, 2 * most_nodes> interned_{};
  std::vector<Id> stores_;
};

/// Applies an operation to two values, at least one of which must belong to a graph.
inline Value combined(Op op, Value a, Value b) {
  assert(a.graph != nullptr || b.graph != nullptr);
  return (a.graph != nullptr ? a.graph : b.graph)->make(op, a, b);
}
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

/// The bits that a number can have if it is no larger than `most`.
constexpr u32 bits_up_to(u64 most) { return most == 0 ? 0 : static_cast<u32>(unlimited >> std::countl_zero(most)); }

constexpr bool commutes(Op op) {
  return op == Op::Add || (op >= Op::Multiply && op <= Op::Xor) || op == Op::Equal || op == Op::Different;
}

}  // namespace curio::ir
