#pragma once

#include "engine/toolchain/debug_info/c_debug_info.hpp"

namespace curio::c {

/// The type of a value: one of the program's or a plain one, under any number of pointers. It looks through typedefs.
class ValueType {
 public:
  ValueType(const DebugInfo& info, u32 index) : ValueType(info, info.types[index]) {}
  /// `size` is 1, 2, 4 or 8.
  static ValueType integer(const DebugInfo& info, u32 size, bool is_signed);
  static ValueType floating(const DebugInfo& info, u32 size);
  static ValueType function(const DebugInfo& info);

  /// Never Alias.
  Type::Kind kind() const { return pointers_ > 0 ? Type::Kind::Pointer : type_->kind; }
  bool is(Type::Kind wanted) const { return kind() == wanted; }
  bool is_integer() const;
  bool is_signed() const;
  bool is_character() const { return is_integer() && !is(Type::Kind::Enum) && !is(Type::Kind::Boolean) && size() == 1; }
  u32 size() const;
  /// As C writes it, more or less.
  std::string name() const;

  /// What a pointer points to, or an array's item.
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
  const Type* named_;
  const Type* type_;
  u32 pointers_;
};

}  // namespace curio::c
