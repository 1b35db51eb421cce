// The values of a C program: their types and locations, how to read and change them, and their members and items.
#pragma once

#include "engine/debug/c/call_stack.hpp"
#include "engine/debug/c/value_type.hpp"
#include "engine/runtime/session/journal.hpp"

namespace curio::c {

/// A variable, a part of one, or the result of an expression. Reading a value throws an Error if it is optimised away
/// or lies outside memory.
struct Value {
  static Value number(const ValueType& type, u64 bits) { return {type, {{Piece::Kind::Number, bits}}}; }
  static Value in_memory(const ValueType& type, u32 address) { return {type, {{Piece::Kind::Memory, address}}}; }
  /// Converts a number to a type: to a float of that size, or else to its whole part.
  static Value converted(const ValueType& type, double number);

  /// Returns the piece that holds the first byte, and that byte's offset in the piece.
  std::pair<Piece, u64> start() const { return piece_at(0); }
  std::pair<Piece, u64> piece_at(u64 byte) const;
  /// Returns the value's address, or nothing if it is in a register or is not stored.
  std::optional<u32> address() const;
  /// The number of bytes that the value touches.
  u32 size() const { return bits != 0 ? static_cast<u32>((first_bit % 8 + bits + 7) / 8) : type.size(); }

  /// Returns a member or a base class of a record. A reference gives what it refers to.
  Value member(const Type::Member& part, const CallStack& stack) const;
  /// Returns what a pointer or a reference points to, which is lost if the pointer is.
  Value pointee(const CallStack& stack) const;
  /// Returns an item of an array.
  Value item(i64 index) const;

  /// Throws the reason why a value has no place.
  [[noreturn]] void refuse_as_lost() const;
  /// Reads an integer or a pointer, with its sign extended. A float is cut to its whole part.
  i64 integer(const CallStack& stack) const;
  double real(const CallStack& stack) const;
  /// Returns the edits that store another value in this one, which is converted as by an assignment.
  std::vector<Edit> edits_to(const Value& other, const CallStack& stack) const;

  ValueType type;
  std::vector<Piece> pieces;
  u64 first_bit = 0;         ///< Where the value starts in the pieces.
  u32 bits = 0;              ///< The width of a bit field, or 0.
  bool is_part = false;      ///< Whether this is a member or an item of a larger value.
  bool is_indirect = false;  ///< Whether it was reached through a reference or a vtable, and so may move.
  std::string_view loss{};   ///< Why it has no pieces, unless it is simply optimised away.
};

struct NamedValue {
  std::string name;
  Value value;
  bool is_parameter = false;
  SourceLine declared{};
  std::string expression{};  ///< What names a variable in an expression. It is empty if nothing does.
  bool is_function = false;
};

/// Returns a type with the lengths that its variable-length arrays have in a frame, which may be null.
ValueType type_in_frame(u32 type, const Frame* frame, CallStack& stack);
/// Returns a variable as it is in a frame, which may be null. A reference gives what it refers to.
NamedValue named_value(const Variable& variable, const Frame* frame, CallStack& stack);

/// Counts a value's parts: a struct's members, an array's items, or what a pointer points to.
size_t part_count(const Value& value, const CallStack& stack);
/// Returns one of a value's parts, with a name such as `x`, `[3]` or `*`. A base class goes by its own name.
NamedValue part_of(const Value& value, size_t index, const CallStack& stack);

}  // namespace curio::c
