// Makes the nodes for the operations of the card's arithmetic unit, and for their wide values.

#include "engine/translate/graph.hpp"

namespace curio::ir {

Value Graph::calculated(Calculation calculation, Value left, Value right) {
  using enum Calculation;
  if (refused_) return plain(0);
  switch (calculation) {
    case Multiply: return make(Op::Multiply, left, right);
    case Divide: return make(Op::DivideSigned, left, right);
    case DivideUnsigned: return make(Op::Divide, left, right);
    case Remainder: return left - make(Op::DivideSigned, left, right) * right;
    case RemainderUnsigned: return left % right;
    case ShiftLeft: return make(Op::ShiftLeft, left, right);
    case ShiftRight: return make(Op::ShiftRightSigned, left, right);
    case ShiftRightUnsigned: return make(Op::ShiftRight, left, right);
    case ReverseBytes: return make(Op::Swap, left);
    default: break;
  }
  const Id first = id_of(left);
  const Id second = id_of(right);
  const Node node{.op = Op::Calculate, .a = first, .b = second, .number = static_cast<u32>(calculation)};
  const u64 result = calculate(calculation, predicted_wide(first), predicted_wide(second));
  if (constant_in(first) && constant_in(second) && !is_wide(node)) return plain(static_cast<u32>(result));
  return value_of(intern_predicted(node, result));
}

Value Graph::join_words(Value low, Value high) {
  if (refused_) return plain(0);
  const Id first = id_of(low);
  const Id second = id_of(high);
  if (nodes_[first].op == Op::LowWord && nodes_[second].op == Op::HighWord && nodes_[first].a == nodes_[second].a)
    return value_of(nodes_[first].a);
  return value_of(intern_predicted({Op::JoinWords, first, second}, u64{predicted(second)} << 32 | predicted(first)));
}

Value Graph::word_of(Op half, Value wide) {
  if (refused_) return plain(0);
  const Id whole = id_of(wide);
  return value_of(
      intern_predicted({half, whole}, half == Op::LowWord ? predicted(whole) : infos_[whole].predicted_high));
}

}  // namespace curio::ir
