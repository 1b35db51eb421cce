#pragma once

#include "engine/debug/c/call_stack.hpp"
#include "engine/debug/c/value_type.hpp"
#include "engine/runtime/session/journal.hpp"

namespace curio::c {

/// A variable, a part of one, or the result of an expression. Whatever reads it throws an Error if it is optimised away
/// or lies outside memory.
struct Value {
  static Value number(ValueType type, u64 bits) { return {type, {{Piece::Kind::Number, bits}}}; }
  static Value in_memory(ValueType type, u32 address) { return {type, {{Piece::Kind::Memory, address}}}; }
  /// A float of that shape, or else an integer.
  static Value converted(ValueType type, double number);

  /// The piece that holds its first byte, and that byte's offset in it.
  std::pair<Piece, u64> start() const { return piece_at(0); }
  std::pair<Piece, u64> piece_at(u64 byte) const;
  /// Unless it is in a register or nowhere.
  std::optional<u32> address() const;
  /// The bytes that it touches.
  u32 size() const { return bits != 0 ? static_cast<u32>((first_bit % 8 + bits + 7) / 8) : type.size(); }

  Value member(const Type::Member& part) const;
  /// Of an array.
  Value item(i64 index) const;

  /// An integer or a pointer, with its sign extended. A float is cut to its whole part.
  i64 integer(const CallStack& stack) const;
  double real(const CallStack& stack) const;
  /// What it takes to give it another value, which is converted as by an assignment.
  std::vector<Edit> edits_to(const Value& other, const CallStack& stack) const;

  ValueType type;
  std::vector<Piece> pieces;
  u64 first_bit = 0;  ///< In the pieces.
  u32 bits = 0;       ///< For a bit field.
  bool is_part = false;
};

struct NamedValue {
  std::string name;
  Value value;
  bool is_parameter = false;
  SourceLine declared{};
};

NamedValue named_value(const Variable& variable, const Frame* frame, CallStack& stack);
/// A frame's arguments, and then its local variables that are in sight.
std::vector<NamedValue> locals_of(const Frame& frame, CallStack& stack);
/// Those of all files.
std::vector<NamedValue> globals_of(CallStack& stack);

/// A struct's members, an array's items, or what a pointer points to. A name is `x`, `[3]` or `*`.
size_t part_count(const Value& value, const CallStack& stack);
NamedValue part_of(const Value& value, size_t index, const CallStack& stack);

}  // namespace curio::c
