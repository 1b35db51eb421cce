// C's operators on the debugger's values, with C's conversions.
#pragma once

#include "engine/debug/c/value.hpp"

namespace curio::c {

/// Each operation throws an Error if the types of its operands do not suit it.
class Arithmetic {
 public:
  explicit Arithmetic(const CallStack& stack) : stack_(stack) {}

  /// `op` is one of + - ~ ! * &
  Value unary(std::string_view op, const Value& value) const;
  /// `op` is any binary operator but && and ||, which the caller must short-circuit.
  Value binary(std::string_view op, const Value& left, const Value& right) const;
  Value cast(const ValueType& type, const Value& value) const;
  Value index(const Value& array, const Value& position) const;
  /// Returns what `.` or `->` takes a member of: a value itself, or what it points to.
  Value record_in(const Value& value) const;
  u32 size_of(const ValueType& type) const;
  bool is_true(const Value& value) const { return real(decayed(value)) != 0; }
  Value truth(bool holds) const { return Value::number(ValueType::integer(stack_.info, 4, true), holds ? 1 : 0); }

  /// While set, only types count: nothing is read, and every number is 1.
  bool types_only = false;

 private:
  /// Turns an array into a pointer to its start, and leaves any other value as it is.
  Value decayed(const Value& value) const;
  Value pointed_to(const Value& pointer) const;
  Value pointer_to(const ValueType& type, const Value& value) const;
  i64 integer(const Value& value) const { return (types_only ? Value::number(value.type, 1) : value).integer(stack_); }
  double real(const Value& value) const {
    return types_only ? static_cast<double>(integer(value)) : value.real(stack_);
  }
  /// Converts a pointer to a class into one to its base, if `other` points to that base.
  Value as_comparable(const Value& pointer, const Value& other) const;
  ValueType promoted(const Value& value) const;
  Value on_pointer(std::string_view op, const Value& pointer, const Value& other) const;
  Value on_floats(std::string_view op, const Value& left, const Value& right) const;
  Value on_integers(std::string_view op, const ValueType& type, i64 left, i64 right) const;

  const CallStack& stack_;
};

}  // namespace curio::c
