#include "engine/debug/c/value.hpp"

#include <dwarf.h>

#include <algorithm>
#include <cmath>

#include "engine/debug/c/locations.hpp"
#include "engine/runtime/session/units.hpp"
#include "engine/toolchain/lowering/exit_record.hpp"

namespace curio::c {
namespace {

u8 byte_of(const Value& value, u64 index, const CallStack& stack) {
  const auto [piece, offset] = value.piece_at(index);
  if (piece.kind == Piece::Kind::Lost) value.refuse_as_lost();
  if (piece.kind == Piece::Kind::Memory)
    return static_cast<u8>(lowering::read_number(stack.machine.memory(), static_cast<u32>(piece.value + offset), 1));
  const u64 whole = piece.kind == Piece::Kind::Number ? piece.value : stack.word_in(piece);
  return static_cast<u8>(offset < 8 ? whole >> 8 * offset : 0);
}

u32 width_of(const Value& value) { return std::clamp(value.bits != 0 ? value.bits : 8 * value.type.size(), 1U, 64U); }

/// Reads up to 64 bits of a value, after the first `skipped`.
u64 bits_of(const Value& value, u32 skipped, u32 count, const CallStack& stack) {
  const u64 first = value.first_bit % 8 + skipped;
  u64 bits = byte_of(value, first / 8, stack) >> first % 8;
  for (u64 have = 8 - first % 8; have < count; have += 8)
    bits |= u64{byte_of(value, (first + have) / 8, stack)} << have;
  return bits & unlimited >> (64 - count);
}

i64 whole_part(double number) { return std::abs(number) < 0x1p63 ? static_cast<i64>(number) : 0; }

void require_number(const Value& value) {
  if (!value.type.is_integer() && !value.type.is(Type::Kind::Float) && !value.type.is(Type::Kind::Pointer))
    throw Error("this is no number, but {}", value.type.name());
}

/// Returns the bits that a variable of some type has after a value is assigned to it.
i64 assigned_bits(const ValueType& type, const Value& value, const CallStack& stack) {
  if (type.is(Type::Kind::Float)) return static_cast<i64>(Value::converted(type, value.real(stack)).pieces[0].value);
  if (type.is(Type::Kind::Boolean)) return value.real(stack) != 0 ? 1 : 0;
  return value.integer(stack);
}

Value lost(const ValueType& type, std::string_view reason) { return {.type = type, .pieces = {}, .loss = reason}; }

/// Returns what a reference refers to, and any other value as it is.
Value referent_of(const Value& value, const CallStack& stack) {
  return value.type.is_reference() ? value.pointee(stack) : value;
}

/// A virtual base lies wherever the whole object has it, which the object's vtable says.
Value virtual_base_of(const Value& object, const Type::Member& base, const CallStack& stack) {
  const ValueType type = object.type.type_of(base);
  const std::optional<u32> address = object.address();
  if (!address) return lost(type, object.loss);
  const Region& memory = stack.machine.memory();
  const u64 vtable = memory.holds(*address, 4) ? lowering::read_number(memory, *address, 4) : 0;
  if (vtable < lowering::text_address + u64{base.vtable_offset} || !memory.holds(vtable - base.vtable_offset, 4))
    return lost(type, "the object is not constructed");
  const u64 offset = lowering::read_number(memory, vtable - base.vtable_offset, 4);
  Value part = Value::in_memory(type, static_cast<u32>(*address + offset));
  part.is_indirect = true;
  return part;
}

/// Returns the length of a variable-length array in a frame, if it is known.
std::optional<u32> length_of(const Type& array, const Frame* frame, CallStack& stack) {
  // No call changes a length, so its place before the frame's call counts too. The handler of --checks saves that.
  Frame before_call = frame != nullptr ? *frame : Frame();
  before_call.depth = 0;
  for (const Frame* moment : {frame, &std::as_const(before_call)}) {
    const Value last{ValueType::integer(stack.info, 4, false),
                     pieces_of(expression_in(array.last_index, moment), frame, stack)};
    try {
      const u32 length = static_cast<u32>(last.integer(stack)) + 1;
      return length <= stack.machine.memory().size() ? std::optional(length) : std::nullopt;
    } catch (const Error&) {  // The place is lost.
    }
  }
  return std::nullopt;
}

}  // namespace

Value Value::converted(const ValueType& type, double number) {
  if (!type.is(Type::Kind::Float)) return Value::number(type, static_cast<u64>(whole_part(number)));
  if (type.size() != 4) return Value::number(type, load<u64>(&number));
  const auto single = static_cast<float>(number);
  return Value::number(type, load<u32>(&single));
}

std::pair<Piece, u64> Value::piece_at(u64 byte) const {
  byte += first_bit / 8;
  for (const Piece& piece : pieces) {
    if (piece.size == none || byte < piece.size) return {piece, byte};
    byte -= piece.size;
  }
  return {};
}

std::optional<u32> Value::address() const {
  const auto [piece, offset] = start();
  return piece.kind == Piece::Kind::Memory && piece.riscv_register == 0
             ? std::optional(static_cast<u32>(piece.value + offset))
             : std::nullopt;
}

Value Value::member(const Type::Member& part, const CallStack& stack) const {
  if (part.kind == Type::Member::Kind::VirtualBase) return virtual_base_of(*this, part, stack);
  if (part.kind == Type::Member::Kind::Unplaced) return lost(type.type_of(part), "its place is not known");
  const u64 first = first_bit + static_cast<u64>(part.value);
  return referent_of({type.type_of(part), pieces, first, part.bits, true, is_indirect, loss}, stack);
}

Value Value::pointee(const CallStack& stack) const {
  try {
    Value target = in_memory(type.target(), static_cast<u32>(integer(stack)));
    target.is_indirect = true;
    return target;
  } catch (const Error&) {
    return lost(type.target(), loss);
  }
}

Value Value::item(i64 index) const {
  const ValueType each = type.target();
  if (index != 0 && each.has_unknown_size()) return lost(each, "the length of a row is not known");
  return {each, pieces, first_bit + 8 * static_cast<u64>(index) * each.size(), 0, true, is_indirect, loss};
}

void Value::refuse_as_lost() const {
  if (loss.empty()) throw OptimisedAway();
  throw Error("{}", loss);
}

i64 Value::integer(const CallStack& stack) const {
  require_number(*this);
  if (type.is(Type::Kind::Float)) return whole_part(real(stack));
  const u32 width = width_of(*this);
  const auto raw = static_cast<i64>(bits_of(*this, 0, width, stack));
  return type.is_signed() ? as_signed(raw, static_cast<int>(width)) : raw;
}

double Value::real(const CallStack& stack) const {
  if (!type.is(Type::Kind::Float))
    return type.is_signed() ? static_cast<double>(integer(stack))
                            : static_cast<double>(static_cast<u64>(integer(stack)));
  if (type.size() <= 8) {
    const u64 raw = bits_of(*this, 0, width_of(*this), stack);
    return type.size() == 4 ? load<float>(&raw) : load<double>(&raw);
  }
  // A long double has a sign, 15 bits of exponent, and 112 of fraction.
  const u64 top = bits_of(*this, 112, 16, stack);
  const auto fraction = static_cast<double>(bits_of(*this, 60, 52, stack) | u64{1} << 52);
  return std::ldexp(top >> 15 != 0 ? -fraction : fraction, static_cast<int>(top & 0x7FFF) - 16383 - 52);
}

std::vector<Edit> Value::edits_to(const Value& other, const CallStack& stack) const {
  require_number(*this);
  if (type.size() > 8) throw Error("a {} cannot be changed here", type.name());
  const u32 width = width_of(*this);
  const i64 number = assigned_bits(type, other, stack);
  if (number != as_signed(number, static_cast<int>(width)) && number != as_unsigned(number, static_cast<int>(width)))
    throw Error("{} does not fit in {} bits", number, width);

  std::vector<Edit> edits;
  std::map<u8, u32> registers;
  for (u32 index = 0; index < size(); ++index) {
    const auto [piece, offset] = piece_at(index);
    if (piece.kind == Piece::Kind::Number) throw Error("this is worked out from other values, so it cannot be changed");
    u8 byte = byte_of(*this, index, stack);
    for (u32 bit = 0; bit < 8; ++bit) {
      const u64 from = 8 * index + bit - first_bit % 8;
      if (from < width) byte = static_cast<u8>((byte & ~(1U << bit)) | (number >> from & 1) << bit);
    }
    if (piece.kind == Piece::Kind::Memory) edits.push_back({"memory", static_cast<u32>(piece.value + offset), byte});
    if (piece.kind == Piece::Kind::Memory || offset >= 4) continue;
    // In a register, a narrow integer fills the whole word.
    u32& word = registers.try_emplace(piece.riscv_register, stack.word_in(piece)).first->second;
    word = (word & ~(0xFFU << 8 * offset)) | u32{byte} << 8 * offset;
    if (!is_part && type.size() < 4)
      word = static_cast<u32>((type.is_signed() ? as_signed : as_unsigned)(number, static_cast<int>(width)));
  }
  for (const auto& [riscv_register, word] : registers) {
    const lowering::Home& home = stack.info.layout.homes.at(riscv_register);
    if (home.name.empty()) {
      std::ranges::move(edits_for(stack.type, home.address, word_units_of(stack.type), word),
                        std::back_inserter(edits));
    } else {
      edits.push_back({home.name, 0, word});
    }
  }
  return edits;
}

ValueType type_in_frame(u32 type, const Frame* frame, CallStack& stack) {
  const std::vector<Type>& types = stack.info.types;
  ValueType::Lengths lengths;
  const auto measure = [&](const Type& array) {
    if (array.kind != Type::Kind::Array || !array.has_variable_length) return;
    if (const std::optional<u32> length = length_of(array, frame, stack)) lengths[&array] = *length;
  };
  for (u32 link = type, depth = 0; link != 0 && depth < deepest_type; link = types[link].target, ++depth) {
    measure(types[link]);
    if (!types[link].has_variable_length) continue;
    for (const Type::Member& member : types[link].members) measure(types[member.type]);
  }
  return ValueType(stack.info, type).with(lengths.empty() ? nullptr : std::make_shared<ValueType::Lengths>(lengths));
}

NamedValue named_value(const Variable& variable, const Frame* frame, CallStack& stack) {
  const ValueType type = type_in_frame(variable.type, frame, stack);
  const std::span<const Operation> expression = expression_in(variable.locations, frame);
  // The optimiser may store a reference nowhere, and say only which variable it refers to.
  const bool is_implicit =
      type.is_reference() && !expression.empty() && expression.back().code == DW_OP_implicit_pointer;
  const Value value = is_implicit
                          ? Value{type.target(), pieces_of(expression.first(expression.size() - 1), frame, stack),
                                  8 * static_cast<u64>(expression.back().first)}
                          : referent_of({type, pieces_of(expression, frame, stack)}, stack);
  return {variable.name, value, variable.is_parameter, variable.declared, variable.name};
}

size_t part_count(const Value& value, const CallStack& stack) {
  if (value.type.is(Type::Kind::Record)) return value.type.members().size();
  if (value.type.is(Type::Kind::Array)) return value.type.count();
  try {
    if (!value.type.is(Type::Kind::Pointer) || value.type.target().size() == 0 || value.integer(stack) == 0) return 0;
  } catch (const Error&) {
    return 0;
  }
  return value.type.target().is(Type::Kind::Record) ? value.type.target().members().size() : 1;
}

NamedValue part_of(const Value& value, size_t index, const CallStack& stack) {
  if (value.type.is(Type::Kind::Array)) return {fmt::format("[{}]", index), value.item(static_cast<i64>(index))};
  const Value whole = value.type.is(Type::Kind::Pointer)
                          ? Value::in_memory(value.type.target(), static_cast<u32>(value.integer(stack)))
                          : value;
  if (!whole.type.is(Type::Kind::Record)) return {"*", whole};
  const Type::Member& member = whole.type.members()[index];
  const std::string& class_name = stack.info.namespaces[whole.type.type_of(member).inner()].name;
  return {member.is_base() ? class_name : member.name, whole.member(member, stack)};
}

}  // namespace curio::c
