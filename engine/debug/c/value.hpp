// The values of a C program: their types and locations, how to read and change them, and their members and items.
#pragma once

#include "engine/debug/c/call_stack.hpp"
#include "engine/debug/c/value_type.hpp"
#include "engine/runtime/session/journal.hpp"

namespace curio::c {

/// A variable, a part of one, or the result of an expression. Reading a value throws an Error if it is optimised away
/// or lies outside memory.
struct Value {
  static Value number(ValueType type, u64 bits) { return {type, {{Piece::Kind::Number, bits}}}; }
  static Value in_memory(ValueType type, u32 address) { return {type, {{Piece::Kind::Memory, address}}}; }
  /// Converts a number to a type: to a float of that size, or else to its whole part.
  static Value converted(ValueType type, double number);

  /// Returns the piece that holds the first byte, and that byte's offset in the piece.
  std::pair<Piece, u64> start() const { return piece_at(0); }
  std::pair<Piece, u64> piece_at(u64 byte) const;
  /// Returns the value's address, or nothing if it is in a register or is not stored.
  std::optional<u32> address() const;
  /// The number of bytes that the value touches.
  u32 size() const { return bits != 0 ? static_cast<u32>((first_bit % 8 + bits + 7) / 8) : type.size(); }

  Value member(const Type::Member& part) const;
  /// Returns an item of an array.
  Value item(i64 index) const;

  /// Reads an integer or a pointer, with its sign extended. A float is cut to its whole part.
  i64 integer(const CallStack& stack) const;
  double real(const CallStack& stack) const;
  /// Returns the edits that store another value in this one, which is converted as by an assignment.
  std::vector<Edit> edits_to(const Value& other, const CallStack& stack) const;

  ValueType type;
  std::vector<Piece> pieces;
  u64 first_bit = 0;     ///< Where the value starts in the pieces.
  u32 bits = 0;          ///< The width of a bit field, or 0.
  bool is_part = false;  ///< Whether this is a member or an item of a larger value.
};

struct NamedValue {
  std::string name;
  Value value;
  bool is_parameter = false;
  SourceLine declared{};
};

NamedValue named_value(const Variable& variable, const Frame* frame, CallStack& stack);
/// Returns a frame's arguments, and then its local variables that are in scope.
std::vector<NamedValue> locals_of(const Frame& frame, CallStack& stack);
/// Returns the global and static variables of all files.
std::vector<NamedValue> globals_of(CallStack& stack);

/// Counts a value's parts: a struct's members, an array's items, or what a pointer points to.
size_t part_count(const Value& value, const CallStack& stack);
/// Returns one of a value's parts, with a name such as `x`, `[3]` or `*`.
NamedValue part_of(const Value& value, size_t index, const CallStack& stack);

}  // namespace curio::c
