#include "engine/debug/c/arithmetic.hpp"

#include <algorithm>

#include "engine/debug/c/classes.hpp"

namespace curio::c {
namespace {

template <class Number>
std::optional<bool> compared(std::string_view op, Number left, Number right) {
  if (op == "==") return left == right;
  if (op == "!=") return left != right;
  if (op == "<") return left < right;
  if (op == "<=") return left <= right;
  if (op == ">") return left > right;
  return op == ">=" ? std::optional(left >= right) : std::nullopt;
}

/// C's usual arithmetic conversions of two promoted integers: the wider type wins, and then the unsigned one.
ValueType common_type_of(const ValueType& one, const ValueType& other) {
  if (one.size() != other.size()) return one.size() > other.size() ? one : other;
  return one.is_signed() ? other : one;
}

}  // namespace

Value Arithmetic::pointer_to(const ValueType& type, const Value& value) const {
  if (!types_only && value.start().first.kind == Piece::Kind::Lost) value.refuse_as_lost();
  if (!types_only && (!value.address() || value.bits != 0)) throw Error("this has no address");
  return Value::number(type.pointer(), value.address().value_or(1));
}

Value Arithmetic::decayed(const Value& value) const {
  return value.type.is(Type::Kind::Array) ? pointer_to(value.type.target(), value) : value;
}

Value Arithmetic::pointed_to(const Value& pointer) const {
  if (!pointer.type.is(Type::Kind::Pointer)) throw Error("this is no pointer, but {}", pointer.type.name());
  if (integer(pointer) == 0) throw Error("the pointer is NULL");
  return Value::in_memory(pointer.type.target(), static_cast<u32>(integer(pointer)));
}

ValueType Arithmetic::promoted(const Value& value) const {
  const u32 bits = value.bits != 0 ? value.bits : 8 * value.type.size();
  return ValueType::integer(stack_.info, bits > 32 ? 8 : 4, bits < 32 || value.type.is_signed());
}

Value Arithmetic::unary(std::string_view op, const Value& value) const {
  if (op == "&") return pointer_to(value.type, value);
  if (op == "*") return pointed_to(decayed(value));
  if (op == "!") return truth(!is_true(value));
  if (op == "~") return binary("^", value, Value::number(ValueType::integer(stack_.info, 4, true), unlimited));
  return binary("*", value, Value::number(ValueType::integer(stack_.info, 4, true), op == "-" ? unlimited : 1));
}

Value Arithmetic::cast(const ValueType& type, const Value& value) const {
  const Value plain = decayed(value);
  if (type.is(Type::Kind::Float)) return Value::converted(ValueType::floating(stack_.info, type.size()), real(plain));
  if (!type.is_integer() && !type.is(Type::Kind::Pointer)) throw Error("nothing can be cast to {}", type.name());
  if (type.is(Type::Kind::Boolean)) return Value::number(type, is_true(plain) ? 1 : 0);
  if (types_only || !type.is(Type::Kind::Pointer) || !plain.type.is(Type::Kind::Pointer))
    return Value::number(type, static_cast<u64>(integer(plain)));
  const auto address = static_cast<u32>(integer(plain));
  return Value::number(type, converted_address(plain.type.target(), type.target(), address, stack_));
}

Value Arithmetic::index(const Value& array, const Value& position) const {
  if (array.type.is(Type::Kind::Array)) return array.item(integer(position));
  const Value first = pointed_to(array);
  return Value::in_memory(first.type, static_cast<u32>(integer(on_pointer("+", array, position))));
}

Value Arithmetic::record_in(const Value& value) const {
  return value.type.is(Type::Kind::Pointer) || value.type.is(Type::Kind::Array) ? pointed_to(decayed(value)) : value;
}

u32 Arithmetic::size_of(const ValueType& type) const {
  if (!types_only && type.has_unknown_size()) throw Error("the size of {} is not known here", type.name());
  return type.size();
}

Value Arithmetic::as_comparable(const Value& pointer, const Value& other) const {
  if (!pointer.type.is(Type::Kind::Pointer) || !other.type.is(Type::Kind::Pointer)) return pointer;
  const u32 base = other.type.target().inner();
  const bool is_derived = base != global_namespace && path_to_base(stack_.info, pointer.type.target(), base);
  return is_derived ? cast(other.type, pointer) : pointer;
}

Value Arithmetic::binary(std::string_view op, const Value& left, const Value& right) const {
  const Value first = as_comparable(decayed(left), right);
  const Value second = as_comparable(decayed(right), left);
  if (first.type.is(Type::Kind::Pointer) && (op == "+" || op == "-")) return on_pointer(op, first, second);
  if (second.type.is(Type::Kind::Pointer) && op == "+") return on_pointer(op, second, first);
  if (first.type.is(Type::Kind::Float) || second.type.is(Type::Kind::Float)) return on_floats(op, first, second);
  const ValueType one = promoted(first);
  const ValueType other = op == "<<" || op == ">>" ? one : promoted(second);
  const ValueType common = common_type_of(one, other);
  const auto in_common = [&](const Value& value) {
    return Value::number(common, static_cast<u64>(integer(value))).integer(stack_);
  };
  return on_integers(op, common, in_common(first), in_common(second));
}

Value Arithmetic::on_pointer(std::string_view op, const Value& pointer, const Value& other) const {
  const u64 size = std::max(size_of(pointer.type.target()), 1U);
  if (other.type.is(Type::Kind::Pointer) && op == "-")
    return Value::number(ValueType::integer(stack_.info, 4, true),
                         static_cast<u64>((integer(pointer) - integer(other)) / static_cast<i64>(size)));
  const u64 distance = size * static_cast<u64>(integer(other));
  return Value::number(pointer.type, static_cast<u64>(integer(pointer)) + (op == "+" ? distance : -distance));
}

Value Arithmetic::on_floats(std::string_view op, const Value& left, const Value& right) const {
  const auto float_size_of = [](const Value& value) {
    return value.type.is(Type::Kind::Float) ? value.type.size() : 4;
  };
  const ValueType type = ValueType::floating(stack_.info, std::max(float_size_of(left), float_size_of(right)));
  const double first = real(left);
  const double second = real(right);
  if (const std::optional<bool> holds = compared(op, first, second)) return truth(*holds);
  if (op == "+") return Value::converted(type, first + second);
  if (op == "-") return Value::converted(type, first - second);
  if (op == "*") return Value::converted(type, first * second);
  if (op == "/") return Value::converted(type, first / second);
  throw Error("{} needs integers", op);
}

Value Arithmetic::on_integers(std::string_view op, const ValueType& type, i64 left, i64 right) const {
  const auto first = static_cast<u64>(left);
  const auto second = static_cast<u64>(right);
  if (const auto holds = type.is_signed() ? compared(op, left, right) : compared(op, first, second))
    return truth(*holds);
  if ((op == "/" || op == "%") && right == 0) throw Error("division by zero");
  const auto quotient = [&] {
    if (!type.is_signed()) return first / second;
    return right == -1 ? -first : static_cast<u64>(left / right);  // The least number over -1 would overflow.
  };
  const u64 count = second % (8 * type.size());
  switch (op[0]) {
    case '+': return Value::number(type, first + second);
    case '-': return Value::number(type, first - second);
    case '*': return Value::number(type, first * second);
    case '/': return Value::number(type, quotient());
    case '%': return Value::number(type, first - quotient() * second);
    case '&': return Value::number(type, first & second);
    case '|': return Value::number(type, first | second);
    case '^': return Value::number(type, first ^ second);
    case '<': return Value::number(type, first << count);
    default: return Value::number(type, type.is_signed() ? static_cast<u64>(left >> count) : first >> count);
  }
}

}  // namespace curio::c
