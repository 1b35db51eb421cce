// The type of a C value: one of the program's types or a built-in one, under any number of pointers.
#pragma once

#include "engine/toolchain/debug_info/c_debug_info.hpp"

namespace curio::c {

/// Everything but `name` looks through typedefs and qualifiers.
class ValueType {
 public:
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
  u32 size() const;
  /// Returns the type's name, roughly as C writes it.
  std::string name() const;

  /// Returns the type that a pointer points to, or the type of an array's items.
  ValueType target() const {
    return pointers_ > 0 ? ValueType(*info_, *named_, pointers_ - 1) : ValueType(*info_, type_->target);
  }
  ValueType pointer() const { return {*info_, *named_, pointers_ + 1}; }
  u32 count() const { return type_->count; }
  std::span<const Type::Member> members() const { return type_->members; }
  ValueType type_of(const Type::Member& member) const { return {*info_, member.type}; }

 private:
  ValueType(const DebugInfo& info, const Type& named, u32 pointers = 0);

  const DebugInfo* info_;
  const Type* named_;  ///< The type as it was written, which may be a typedef.
  const Type* type_;   ///< The type beneath any typedefs.
  u32 pointers_;       ///< The levels of pointer on top of `named_`.
};

}  // namespace curio::c
