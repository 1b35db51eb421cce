#include "engine/debug/c/arithmetic.hpp"

#include <algorithm>

#include "engine/toolchain/syntax/spelling.hpp"

namespace curio::c {
namespace {

template <class Number>
std::optional<bool> compared(std::string_view sign, Number left, Number right) {
  if (sign == "==") return left == right;
  if (sign == "!=") return left != right;
  if (sign == "<") return left < right;
  if (sign == "<=") return left <= right;
  if (sign == ">") return left > right;
  return sign == ">=" ? std::optional(left >= right) : std::nullopt;
}

/// It looks inside members that have no name.
std::optional<Value> member_in(const Value& record, std::string_view name, int& tries) {
  for (const Type::Member& member : record.shape.members()) {
    if (member.name == name) return record.member(member);
    if (!member.name.empty() || !record.shape.type_of(member).is(Type::Kind::Record) || --tries < 0) continue;
    if (std::optional<Value> inner = member_in(record.member(member), name, tries)) return inner;
  }
  return std::nullopt;
}

}  // namespace

Value Arithmetic::pointer_to(ValueType shape, const Value& value) const {
  if (!is_dry && value.start().first.kind == Piece::Kind::Lost) throw OptimisedAway();
  if (!is_dry && (!value.address() || value.bits != 0)) throw Error("this has no address");
  return Value::number(shape.pointer(), value.address().value_or(1));
}

Value Arithmetic::decayed(const Value& value) const {
  return value.shape.is(Type::Kind::Array) ? pointer_to(value.shape.target(), value) : value;
}

Value Arithmetic::pointed_to(const Value& pointer) const {
  if (!pointer.shape.is(Type::Kind::Pointer)) throw Error("this is no pointer, but {}", pointer.shape.name());
  if (integer(pointer) == 0) throw Error("the pointer is NULL");
  return Value::in_memory(pointer.shape.target(), static_cast<u32>(integer(pointer)));
}

ValueType Arithmetic::promoted(const Value& value) const {
  const u32 bits = value.bits != 0 ? value.bits : 8 * value.shape.size();
  return ValueType::integer(stack_.info, bits > 32 ? 8 : 4, bits < 32 || value.shape.is_signed());
}

Value Arithmetic::unary(std::string_view sign, const Value& value) const {
  if (sign == "&") return pointer_to(value.shape, value);
  if (sign == "*") return pointed_to(decayed(value));
  if (sign == "!") return truth(!is_true(value));
  if (sign == "~") return binary("^", value, Value::number(ValueType::integer(stack_.info, 4, true), unlimited));
  return binary("*", value, Value::number(ValueType::integer(stack_.info, 4, true), sign == "-" ? unlimited : 1));
}

Value Arithmetic::cast(ValueType shape, const Value& value) const {
  const Value plain = decayed(value);
  if (shape.is(Type::Kind::Float)) return Value::converted(ValueType::floating(stack_.info, shape.size()), real(plain));
  if (!shape.is_integer() && !shape.is(Type::Kind::Pointer)) throw Error("nothing can be cast to {}", shape.name());
  return Value::number(shape,
                       static_cast<u64>(shape.is(Type::Kind::Boolean) ? (is_true(plain) ? 1 : 0) : integer(plain)));
}

Value Arithmetic::index(const Value& array, const Value& position) const {
  if (array.shape.is(Type::Kind::Array)) return array.item(integer(position));
  const Value first = pointed_to(array);
  return Value::in_memory(first.shape, static_cast<u32>(integer(on_pointer("+", array, position))));
}

Value Arithmetic::member(const Value& whole, std::string_view name) const {
  const Value record =
      whole.shape.is(Type::Kind::Pointer) || whole.shape.is(Type::Kind::Array) ? pointed_to(decayed(whole)) : whole;
  int tries = 100;
  if (const auto found = record.shape.is(Type::Kind::Record) ? member_in(record, name, tries) : std::nullopt)
    return *found;
  SpellingSuggester spelling(name);
  for (const Type::Member& member : record.shape.members()) spelling.consider(member.name);
  throw Error("{} has no member '{}'{}", record.shape.name(), name, spelling.suggestion());
}

Value Arithmetic::binary(std::string_view sign, const Value& left, const Value& right) const {
  const Value first = decayed(left);
  const Value second = decayed(right);
  if (first.shape.is(Type::Kind::Pointer) && (sign == "+" || sign == "-")) return on_pointer(sign, first, second);
  if (second.shape.is(Type::Kind::Pointer) && sign == "+") return on_pointer(sign, second, first);
  if (first.shape.is(Type::Kind::Float) || second.shape.is(Type::Kind::Float)) return on_floats(sign, first, second);
  const ValueType one = promoted(first);
  const ValueType other = sign == "<<" || sign == ">>" ? one : promoted(second);
  const ValueType common = one.size() != other.size() ? (one.size() > other.size() ? one : other)
                           : one.is_signed()          ? other
                                                      : one;
  const auto in_common = [&](const Value& value) {
    return Value::number(common, static_cast<u64>(integer(value))).integer(stack_);
  };
  return on_integers(sign, common, in_common(first), in_common(second));
}

Value Arithmetic::on_pointer(std::string_view sign, const Value& pointer, const Value& other) const {
  const u64 size = std::max(pointer.shape.target().size(), 1U);
  if (other.shape.is(Type::Kind::Pointer) && sign == "-")
    return Value::number(ValueType::integer(stack_.info, 4, true),
                         static_cast<u64>((integer(pointer) - integer(other)) / static_cast<i64>(size)));
  const u64 distance = size * static_cast<u64>(integer(other));
  return Value::number(pointer.shape, static_cast<u64>(integer(pointer)) + (sign == "+" ? distance : -distance));
}

Value Arithmetic::on_floats(std::string_view sign, const Value& left, const Value& right) const {
  const auto size_of = [](const Value& value) { return value.shape.is(Type::Kind::Float) ? value.shape.size() : 4; };
  const ValueType shape = ValueType::floating(stack_.info, std::max(size_of(left), size_of(right)));
  const double first = real(left);
  const double second = real(right);
  if (const std::optional<bool> holds = compared(sign, first, second)) return truth(*holds);
  if (sign != "+" && sign != "-" && sign != "*" && sign != "/") throw Error("{} needs integers", sign);
  return Value::converted(shape, sign == "+"   ? first + second
                                 : sign == "-" ? first - second
                                 : sign == "*" ? first * second
                                               : first / second);
}

Value Arithmetic::on_integers(std::string_view sign, ValueType shape, i64 left, i64 right) const {
  const auto first = static_cast<u64>(left);
  const auto second = static_cast<u64>(right);
  if (const auto holds = shape.is_signed() ? compared(sign, left, right) : compared(sign, first, second))
    return truth(*holds);
  if ((sign == "/" || sign == "%") && right == 0) throw Error("division by zero");
  const auto quotient = [&] {
    return !shape.is_signed() ? first / second : right == -1 ? -first : static_cast<u64>(left / right);
  };
  const u64 count = second % (8 * shape.size());
  switch (sign[0]) {
    case '+': return Value::number(shape, first + second);
    case '-': return Value::number(shape, first - second);
    case '*': return Value::number(shape, first * second);
    case '/': return Value::number(shape, quotient());
    case '%': return Value::number(shape, first - quotient() * second);
    case '&': return Value::number(shape, first & second);
    case '|': return Value::number(shape, first | second);
    case '^': return Value::number(shape, first ^ second);
    case '<': return Value::number(shape, first << count);
    default: return Value::number(shape, shape.is_signed() ? static_cast<u64>(left >> count) : first >> count);
  }
}

}  // namespace curio::c
