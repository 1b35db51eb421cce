// The type of a C value: one of the program's types or a built-in one, under any number of pointers.
#pragma once

#include "engine/toolchain/debug_info/c_debug_info.hpp"

namespace curio::c {

/// How far the debugger follows a chain of types. A cartridge's types may go round in a circle.
constexpr int deepest_type = 32;

/// Everything but `name` looks through typedefs and qualifiers.
class ValueType {
 public:
  /// The lengths that variable-length arrays have in one frame.
  using Lengths = std::map<const Type*, u32>;

  ValueType(const DebugInfo& info, u32 index) : ValueType(info, info.types[index]) {}
  /// `size` is 1, 2, 4 or 8.
  static ValueType integer(const DebugInfo& info, u32 size, bool is_signed);
  static ValueType floating(const DebugInfo& info, u32 size);
  static ValueType function(const DebugInfo& info);

  /// The kind is never Alias.
  Type::Kind kind() const { return pointers_ > 0 ? Type::Kind::Pointer : type_->kind; }
  bool is(Type::Kind wanted) const { return kind() == wanted; }
  bool is_integer() const;
  bool is_signed() const;
  bool is_character() const { return is_integer() && !is(Type::Kind::Enum) && !is(Type::Kind::Boolean) && size() == 1; }
  bool is_reference() const { return pointers_ == 0 && type_->is_reference && is(Type::Kind::Pointer); }
  u32 size() const;
  /// Whether the size depends on the length of a variable-length array, and that is not known.
  bool has_unknown_size() const;
  /// Returns the type's name, roughly as C writes it.
  std::string name() const;

  /// Returns the type that a pointer points to, or the type of an array's items.
  ValueType target() const;
  ValueType pointer() const { return ValueType(*info_, *named_, pointers_ + 1).with(lengths_); }
  /// Returns the number of an array's items, or 0 if that is not known.
  u32 count() const { return count_of(*type_).value_or(0); }
  /// Returns the namespace that a class or an enum of C++ forms, which tells it from all others. Any other type has the
  /// global one.
  u32 inner() const { return pointers_ > 0 ? global_namespace : type_->inner; }
  std::span<const Type::Member> members() const { return type_->members; }
  ValueType type_of(const Type::Member& member) const { return ValueType(*info_, member.type).with(lengths_); }
  ValueType with(std::shared_ptr<const Lengths> lengths) const;

 private:
  ValueType(const DebugInfo& info, const Type& named, u32 pointers = 0);
  std::optional<u32> count_of(const Type& array) const;

  const DebugInfo* info_;
  const Type* named_;  ///< The type as it was written, which may be a typedef.
  const Type* type_;   ///< The type beneath any typedefs.
  u32 pointers_;       ///< The levels of pointer on top of `named_`.
  std::shared_ptr<const Lengths> lengths_;
};

}  // namespace curio::c
