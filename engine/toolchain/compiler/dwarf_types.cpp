#include "engine/toolchain/compiler/dwarf_types.hpp"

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

}  // namespace

u32 TypeReader::type_of(const DwarfEntry& user) {
  const std::optional<DwarfEntry> type = user.reference(DW_AT_type);
  return type ? index_of(*type) : 0;
}

// A type gets its index before it is read, since it may point to itself. The outermost call reads all the types that it
// leads to from a queue, since a chain of types may be too long for recursion.
u32 TypeReader::index_of(const DwarfEntry& entry) {
  const auto [known, is_new] = indices_.try_emplace(dwarf_dieoffset(entry.get()), static_cast<u32>(types_.size()));
  const u32 index = known->second;
  if (!is_new) return index;
  types_.emplace_back();
  unread_.emplace_back(index, entry);
  if (unread_.size() > 1) return index;
  for (; !unread_.empty(); unread_.pop_front()) {
    Type type = read(unread_.front().second);
    types_[unread_.front().first] = std::move(type);
  }
  return index;
}

Type TypeReader::read(const DwarfEntry& entry) {
  using enum Type::Kind;
  const auto size = static_cast<u32>(entry.number(DW_AT_byte_size).value_or(0));
  const auto named = [&](std::string_view keyword) {
    return std::string(trim(fmt::format("{} {}", keyword, entry.name())));
  };
  switch (entry.tag()) {
    case DW_TAG_base_type: return {kind_of_number(entry.number(DW_AT_encoding).value_or(0)), entry.name(), size};
    case DW_TAG_pointer_type:
    case DW_TAG_reference_type:
    case DW_TAG_rvalue_reference_type: return {Pointer, "", 4, type_of(entry)};
    case DW_TAG_array_type: return read_array(entry);
    case DW_TAG_structure_type: return {Record, named("struct"), size, 0, 0, members_of(entry)};
    case DW_TAG_class_type: return {Record, named("class"), size, 0, 0, members_of(entry)};
    case DW_TAG_union_type: return {Record, named("union"), size, 0, 0, members_of(entry)};
    case DW_TAG_enumeration_type: return {Enum, named("enum"), size, type_of(entry), 0, members_of(entry)};
    case DW_TAG_subroutine_type: return {Function, "function"};
    default: return {Alias, entry.name(), 0, type_of(entry)};  // A typedef, or without a name a qualifier.
  }
}

Type TypeReader::read_array(const DwarfEntry& entry) {
  Type array{Type::Kind::Array, "", 0, type_of(entry)};
  std::vector<DwarfEntry> dimensions = entry.children();
  for (; !dimensions.empty(); dimensions.pop_back()) {
    const DwarfEntry& range = dimensions.back();
    const auto last = static_cast<u32>(range.number(DW_AT_upper_bound).value_or(-1));
    array.count = static_cast<u32>(range.number(DW_AT_count).value_or(last + 1));
    if (dimensions.size() == 1) break;
    types_.push_back(array);
    array.target = static_cast<u32>(types_.size() - 1);
  }
  return array;
}

std::vector<Type::Member> TypeReader::members_of(const DwarfEntry& record) {
  std::vector<Type::Member> members;
  for (const DwarfEntry& child : record.children()) {
    if (child.tag() == DW_TAG_enumerator)
      members.push_back({child.name(), 0, child.number(DW_AT_const_value).value_or(0)});
    if ((child.tag() != DW_TAG_member && child.tag() != DW_TAG_inheritance) || child.attribute(DW_AT_declaration))
      continue;
    const auto number = [&](unsigned name, u64 usual) {
      return static_cast<u64>(child.number(name).value_or(static_cast<i64>(usual)));
    };
    const u64 bits = number(DW_AT_bit_size, 0);
    u64 start = number(DW_AT_data_bit_offset, 8 * number(DW_AT_data_member_location, 0));
    if (child.number(DW_AT_bit_offset))  // The form before DWARF 5.
      start += 8 * number(DW_AT_byte_size, 4) - number(DW_AT_bit_offset, 0) - bits;
    members.push_back({child.name(), type_of(child), static_cast<i64>(start), static_cast<u32>(bits)});
  }
  return members;
}

}  // namespace curio::c
