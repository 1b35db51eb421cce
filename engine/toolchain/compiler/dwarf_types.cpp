#include "engine/toolchain/compiler/dwarf_types.hpp"

#include <algorithm>

#include "engine/toolchain/compiler/dwarf_locations.hpp"

namespace curio::c {
namespace {

Type::Kind kind_of_number(i64 encoding) {
  switch (encoding) {
    case DW_ATE_boolean: return Type::Kind::Boolean;
    case DW_ATE_float: return Type::Kind::Float;
    case DW_ATE_signed:
    case DW_ATE_signed_char: return Type::Kind::Signed;
    case DW_ATE_complex_float: return Type::Kind::Void;
    default: return Type::Kind::Unsigned;
  }
}

std::string tagged_name(std::string_view keyword, const DwarfEntry& entry) {
  return std::string(trim(fmt::format("{} {}", keyword, entry.name())));
}

u32 size_in(const DwarfEntry& entry) { return static_cast<u32>(entry.number(DW_AT_byte_size).value_or(0)); }

/// Gives an array the length of one of its dimensions. A bound that varies is a variable, or else an expression.
void set_length(Type& array, const DwarfEntry& range) {
  const std::optional<i64> last = range.number(DW_AT_upper_bound);
  array.count = static_cast<u32>(range.number(DW_AT_count).value_or(static_cast<u32>(last.value_or(-1)) + 1));
  array.has_variable_length = !last && range.attribute(DW_AT_upper_bound);
  if (!array.has_variable_length) return;
  if (const std::optional<DwarfEntry> variable = range.reference(DW_AT_upper_bound)) {
    array.last_index = locations_of(*variable);
    return;
  }
  array.last_index = location_list_in(range.attribute(DW_AT_upper_bound));
  for (LocationListEntry& place : array.last_index) place.expression.push_back({DW_OP_stack_value});
}

/// Returns where a vtable has the offset of a virtual base. GCC always writes: dup, deref, N, minus, deref, plus.
std::optional<u32> vtable_offset_of(const DwarfEntry& base) {
  const LocationList list = location_list_in(base.attribute(DW_AT_data_member_location));
  if (list.size() != 1 || list[0].expression.size() != 6 || list[0].expression[3].code != DW_OP_minus)
    return std::nullopt;
  const Operation& number = list[0].expression[2];
  const bool is_literal = number.code >= DW_OP_lit0 && number.code <= DW_OP_lit31;
  return static_cast<u32>(is_literal ? number.code - DW_OP_lit0 : number.first);
}

}  // namespace

u32 TypeReader::type_of(const DwarfEntry& user) {
  const std::optional<DwarfEntry> type = user.reference(DW_AT_type);
  return type ? index_of(*type) : 0;
}

// A type gets its index before it is read, since it may point to itself. The outermost call reads all the types that it
// leads to from a queue, since a chain of types may be too long for recursion.
u32 TypeReader::index_of(const DwarfEntry& entry) {
  const auto [known, is_new] = indices_.try_emplace(entry.offset(), static_cast<u32>(types_.size()));
  const u32 index = known->second;
  if (!is_new) return index;
  types_.emplace_back();
  unread_.emplace_back(index, entry);
  if (unread_.size() > 1) return index;
  for (; !unread_.empty(); unread_.pop_front()) {
    Type type = read(unread_.front().second);
    type.home = namespaces_.home_of(unread_.front().second);
    types_[unread_.front().first] = std::move(type);
  }
  return index;
}

void TypeReader::complete_classes() {
  const auto is_class = [](const Type& type) {
    return type.kind == Type::Kind::Record && type.inner != global_namespace;
  };
  std::map<u32, u32> definitions;
  for (u32 index = 0; index < types_.size(); ++index) {
    if (is_class(types_[index]) && types_[index].size != 0) definitions.emplace(types_[index].inner, index);
  }
  for (Type& type : types_) {
    if (!is_class(type) || type.size != 0 || !definitions.contains(type.inner)) continue;
    type.kind = Type::Kind::Alias;
    type.target = definitions.at(type.inner);
  }
}

Type TypeReader::read(const DwarfEntry& entry) {
  using enum Type::Kind;
  switch (entry.tag()) {
    case DW_TAG_base_type:
      return {kind_of_number(entry.number(DW_AT_encoding).value_or(0)), entry.name(), size_in(entry)};
    case DW_TAG_pointer_type: return {Pointer, "", 4, type_of(entry)};
    case DW_TAG_reference_type:
    case DW_TAG_rvalue_reference_type:
      return {.kind = Pointer, .size = 4, .target = type_of(entry), .is_reference = true};
    case DW_TAG_array_type: return read_array(entry);
    case DW_TAG_structure_type: return read_record(entry, "struct");
    case DW_TAG_class_type: return read_record(entry, "class");
    case DW_TAG_union_type: return read_record(entry, "union");
    case DW_TAG_enumeration_type: return read_enum(entry);
    case DW_TAG_subroutine_type: return {Function, "function"};
    default: return {Alias, entry.name(), 0, type_of(entry)};  // A typedef, or without a name a qualifier.
  }
}

Type TypeReader::read_array(const DwarfEntry& entry) {
  Type array{Type::Kind::Array, "", 0, type_of(entry)};
  std::vector<DwarfEntry> dimensions = entry.children();
  for (; !dimensions.empty(); dimensions.pop_back()) {
    set_length(array, dimensions.back());
    if (dimensions.size() == 1) break;
    types_.push_back(array);
    array = {Type::Kind::Array, "", 0, static_cast<u32>(types_.size() - 1)};
  }
  return array;
}

Type TypeReader::read_record(const DwarfEntry& entry, std::string_view keyword) {
  Type record{Type::Kind::Record, tagged_name(keyword, entry), size_in(entry)};
  record.inner = namespaces_.index_of(entry);
  record.has_variable_length = !entry.is_declaration() && !entry.number(DW_AT_byte_size);
  for (const DwarfEntry& child : entry.children()) {
    const bool is_field =
        child.tag() == DW_TAG_member && !child.is_declaration() && !child.name().starts_with("_vptr.");
    if (is_field || child.tag() == DW_TAG_inheritance) record.members.push_back(read_member(child));
  }
  return record;
}

Type TypeReader::read_enum(const DwarfEntry& entry) {
  Type type{Type::Kind::Enum, tagged_name("enum", entry), size_in(entry), type_of(entry)};
  type.inner = namespaces_.index_of(entry);
  type.is_scoped = entry.attribute(DW_AT_enum_class).has_value();
  for (const DwarfEntry& child : entry.children()) {
    if (child.tag() == DW_TAG_enumerator)
      type.members.push_back({child.name(), 0, child.number(DW_AT_const_value).value_or(0)});
  }
  return type;
}

Type::Member TypeReader::read_member(const DwarfEntry& entry) {
  using enum Type::Member::Kind;
  Type::Member member{entry.name(), type_of(entry)};
  const std::optional<Dwarf_Attribute> location = entry.attribute(DW_AT_data_member_location);
  if (location && (location->form == DW_FORM_exprloc || location->form == DW_FORM_sec_offset)) {
    const std::optional<u32> offset = entry.tag() == DW_TAG_inheritance ? vtable_offset_of(entry) : std::nullopt;
    member.kind = offset ? VirtualBase : Unplaced;
    member.vtable_offset = offset.value_or(0);
    return member;
  }
  const auto number = [&](unsigned name, u64 usual) {
    return static_cast<u64>(entry.number(name).value_or(static_cast<i64>(usual)));
  };
  const u64 bits = number(DW_AT_bit_size, 0);
  u64 start = number(DW_AT_data_bit_offset, 8 * number(DW_AT_data_member_location, 0));
  if (entry.number(DW_AT_bit_offset))  // The form before DWARF 5.
    start += 8 * number(DW_AT_byte_size, 4) - number(DW_AT_bit_offset, 0) - bits;
  member.value = static_cast<i64>(start);
  member.bits = static_cast<u32>(bits);
  member.kind = entry.tag() == DW_TAG_inheritance ? Base : Field;
  return member;
}

}  // namespace curio::c
