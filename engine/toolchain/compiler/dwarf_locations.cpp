#include "engine/toolchain/compiler/dwarf_locations.hpp"

#include <algorithm>

namespace curio::c {
namespace {

/// Returns the one operation that an entry value consists of, or null.
const Dwarf_Op* operand_of_entry_value(Dwarf_Attribute& attribute, const Dwarf_Op& operation) {
  Dwarf_Attribute inner;
  Dwarf_Op* first = nullptr;
  size_t count = 0;
  const bool is_single = (operation.atom == DW_OP_entry_value || operation.atom == DW_OP_GNU_entry_value) &&
                         dwarf_getlocation_attr(&attribute, &operation, &inner) == 0 &&
                         dwarf_getlocation(&inner, &first, &count) == 0 && count == 1;
  return is_single ? first : nullptr;
}

/// Rewrites "the value of some type that was passed from a register on", which GCC has for a double or a long long, as
/// a piece for each of two registers. A smaller type uses only the first. Returns nothing for any other expression.
DwarfExpression pieces_of_typed_argument(Dwarf_Attribute& attribute, std::span<const Dwarf_Op> operations) {
  if (operations.size() != 2 || operations[1].atom != DW_OP_stack_value) return {};
  const Dwarf_Op* const passed = operand_of_entry_value(attribute, operations[0]);
  if (passed == nullptr || passed->atom != DW_OP_regval_type || passed->number >= lowering::first_spare) return {};
  DwarfExpression pieces;
  for (const i64 source : {static_cast<i64>(passed->number), static_cast<i64>(passed->number) + 1})
    pieces.insert(pieces.end(), {{DW_OP_entry_value, source}, {DW_OP_stack_value}, {DW_OP_piece, 4}});
  return pieces;
}

/// Copies a DWARF expression. Of the operations that refer to more of the file, implicit values and entry values are
/// made self-contained, and the debugger treats any other as an unknown location.
DwarfExpression expression_of(Dwarf_Attribute& attribute, std::span<const Dwarf_Op> operations) {
  DwarfExpression expression = pieces_of_typed_argument(attribute, operations);
  if (!expression.empty()) return expression;
  for (const Dwarf_Op& operation : operations) {
    Dwarf_Block block;
    if (operation.atom == DW_OP_implicit_value &&
        dwarf_getlocation_implicit_value(&attribute, &operation, &block) == 0 && block.length <= 8) {
      i64 value = 0;
      std::memcpy(&value, block.data, block.length);
      expression.push_back({DW_OP_implicit_value, value});
    } else if (operation.atom == DW_OP_entry_value || operation.atom == DW_OP_GNU_entry_value) {
      const Dwarf_Op* const passed = operand_of_entry_value(attribute, operation);
      expression.push_back({DW_OP_entry_value, passed != nullptr ? passed->atom - DW_OP_reg0 : -1});
    } else {
      expression.push_back(
          {operation.atom == DW_OP_implicit_value ? u8{0} : operation.atom, static_cast<i64>(operation.number)});
    }
  }
  return expression;
}

/// Visits the range and the operations of each entry of a location list.
void each_location(std::optional<Dwarf_Attribute> attribute, const auto& visit) {
  Dwarf_Addr base = 0;
  Dwarf_Addr start = 0;
  Dwarf_Addr end = 0;
  Dwarf_Op* operations = nullptr;
  size_t count = 0;
  for (ptrdiff_t next = 0;
       attribute && (next = dwarf_getlocations(&*attribute, next, &base, &start, &end, &operations, &count)) > 0;) {
    if (start < end) visit(static_cast<u32>(start), static_cast<u32>(end), *attribute, std::span(operations, count));
  }
}

LocationList stored_or_constant(const DwarfEntry& variable) {
  LocationList locations = location_list_in(variable.attribute(DW_AT_location));
  const auto is_dropped_by_linker = [](const LocationListEntry& location) {
    const DwarfExpression& expression = location.expression;
    return !expression.empty() && expression[0].code == DW_OP_addr && expression[0].first < lowering::text_address;
  };
  std::erase_if(locations, is_dropped_by_linker);
  if (!locations.empty()) return locations;

  std::optional<i64> value = variable.number(DW_AT_const_value);
  std::optional<Dwarf_Attribute> attribute = variable.attribute(DW_AT_const_value);
  if (Dwarf_Block block; attribute && !value && dwarf_formblock(&*attribute, &block) == 0 && block.length <= 8)
    std::memcpy(&value.emplace(0), block.data, block.length);
  return value ? LocationList{{0, none, {{DW_OP_implicit_value, *value}}}} : LocationList();
}

/// Returns where the variables are that a pointer or a reference stands for while it is stored nowhere. Each expression
/// locates such a variable, and then has DW_OP_implicit_pointer with the offset into it.
LocationList implicit_targets_of(const DwarfEntry& variable) {
  LocationList targets;
  each_location(variable.attribute(DW_AT_location), [&](u32 start, u32 end, auto& attribute, auto operations) {
    Dwarf_Die target;
    if (operations.size() != 1 || operations[0].atom != DW_OP_implicit_pointer ||
        dwarf_getlocation_die(&attribute, operations.data(), &target) != 0)
      return;
    for (LocationListEntry place : stored_or_constant(DwarfEntry(target))) {
      place.start = std::max(place.start, start);
      place.end = std::min(place.end, end);
      place.expression.push_back({DW_OP_implicit_pointer, static_cast<i64>(operations[0].number2)});
      if (place.start < place.end) targets.push_back(std::move(place));
    }
  });
  return targets;
}

}  // namespace

LocationList location_list_in(std::optional<Dwarf_Attribute> attribute) {
  LocationList locations;
  each_location(attribute, [&](u32 start, u32 end, auto& owner, auto operations) {
    locations.push_back({start, end, expression_of(owner, operations)});
  });
  return locations;
}

LocationList locations_of(const DwarfEntry& variable) {
  LocationList locations = implicit_targets_of(variable);  // The first entry that covers an address counts.
  std::ranges::move(stored_or_constant(variable), std::back_inserter(locations));
  return locations;
}

}  // namespace curio::c
