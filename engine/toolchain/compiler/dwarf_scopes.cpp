#include "engine/toolchain/compiler/dwarf_scopes.hpp"

#include <algorithm>

namespace curio::c {
namespace {

using lowering::text_address;

/// Copies a DWARF expression. Of the operations that refer to more of the file, implicit values and entry values are
/// made self-contained, and the debugger treats any other as an unknown location.
DwarfExpression expression_of(Dwarf_Attribute& attribute, std::span<const Dwarf_Op> operations) {
  DwarfExpression expression;
  for (const Dwarf_Op& operation : operations) {
    Dwarf_Block block;
    Dwarf_Attribute inner;
    Dwarf_Op* first = nullptr;
    size_t count = 0;
    if (operation.atom == DW_OP_implicit_value &&
        dwarf_getlocation_implicit_value(&attribute, &operation, &block) == 0 && block.length <= 8) {
      i64 value = 0;
      std::memcpy(&value, block.data, block.length);
      expression.push_back({DW_OP_implicit_value, value});
    } else if (operation.atom == DW_OP_entry_value || operation.atom == DW_OP_GNU_entry_value) {
      const bool is_register = dwarf_getlocation_attr(&attribute, &operation, &inner) == 0 &&
                               dwarf_getlocation(&inner, &first, &count) == 0 && count == 1;
      expression.push_back({DW_OP_entry_value, is_register ? first->atom - DW_OP_reg0 : -1});
    } else {
      expression.push_back(
          {operation.atom == DW_OP_implicit_value ? u8{0} : operation.atom, static_cast<i64>(operation.number)});
    }
  }
  return expression;
}

LocationList location_list_in(std::optional<Dwarf_Attribute> attribute) {
  LocationList locations;
  Dwarf_Addr base = 0;
  Dwarf_Addr start = 0;
  Dwarf_Addr end = 0;
  Dwarf_Op* operations = nullptr;
  size_t count = 0;
  for (ptrdiff_t next = 0;
       attribute && (next = dwarf_getlocations(&*attribute, next, &base, &start, &end, &operations, &count)) > 0;) {
    if (start < end)
      locations.push_back(
          {static_cast<u32>(start), static_cast<u32>(end), expression_of(*attribute, {operations, count})});
  }
  return locations;
}

/// Returns a location list that gives the value of a variable which the compiler has made a constant.
LocationList location_list_of_constant(const DwarfEntry& entry) {
  std::optional<i64> value = entry.number(DW_AT_const_value);
  std::optional<Dwarf_Attribute> attribute = entry.attribute(DW_AT_const_value);
  if (Dwarf_Block block; attribute && !value && dwarf_formblock(&*attribute, &block) == 0 && block.length <= 8)
    std::memcpy(&value.emplace(0), block.data, block.length);
  return value ? LocationList{{0, none, {{DW_OP_implicit_value, *value}}}} : LocationList();
}

}  // namespace

void ScopeReader::read_unit(const DwarfEntry& unit) {
  if (dwarf_getsrcfiles(unit.get(), &files_, nullptr) != 0) files_ = nullptr;
  info_.scopes.push_back({Scope::Kind::File, none, unit.name()});
  read_children(unit, static_cast<u32>(info_.scopes.size() - 1));
}

void ScopeReader::read_children(const DwarfEntry& entry, u32 scope) {
  ++depth_;
  // An inlined function has its parameters in any order, and its declaration has the right one.
  std::vector<DwarfEntry> children = entry.children();
  std::ranges::stable_sort(children, {}, [](const DwarfEntry& child) {
    const bool is_parameter = child.tag() == DW_TAG_formal_parameter;
    return is_parameter ? dwarf_dieoffset(child.reference(DW_AT_abstract_origin).value_or(child).get()) : unlimited;
  });
  for (const DwarfEntry& child : children) {
    switch (child.tag()) {
      case DW_TAG_subprogram:
      case DW_TAG_inlined_subroutine:
      case DW_TAG_lexical_block: read_scope(child, scope); break;
      case DW_TAG_variable:
      case DW_TAG_formal_parameter: read_variable(child, scope); break;
      case DW_TAG_call_site:
      case DW_TAG_GNU_call_site: read_call(child); break;
      case DW_TAG_namespace:
        if (depth_ <= deepest_scope) read_children(child, scope);
        break;
      // Expressions may name these, though no variable has them.
      case DW_TAG_enumeration_type: types_.index_of(child); break;
      case DW_TAG_typedef:
      case DW_TAG_structure_type:
        if (line_of(child, DW_AT_decl_file, DW_AT_decl_line).line != 0) types_.index_of(child);
        break;
      default: break;
    }
  }
  --depth_;
}

std::vector<u32> ScopeReader::instructions_of(const DwarfEntry& entry) const {
  std::vector<u32> indices;
  Dwarf_Addr base = 0;
  Dwarf_Addr start = 0;
  Dwarf_Addr end = 0;
  for (ptrdiff_t next = 0; (next = dwarf_ranges(entry.get(), next, &base, &start, &end)) > 0;) {
    // What the linker has dropped lies at 0.
    for (; start >= text_address && start < end && (start - text_address) / 4 < info_.instructions.size(); start += 4)
      indices.push_back(static_cast<u32>(start - text_address) / 4);
  }
  return indices;
}

SourceLine ScopeReader::line_of(const DwarfEntry& entry, unsigned file, unsigned line) {
  const std::optional<i64> index = entry.number(file);
  const char* const name =
      index && files_ != nullptr ? dwarf_filesrc(files_, static_cast<size_t>(*index), nullptr, nullptr) : nullptr;
  return name != nullptr ? sources_.line_in(name, static_cast<int>(entry.number(line).value_or(0))) : SourceLine();
}

void ScopeReader::read_scope(const DwarfEntry& entry, u32 parent) {
  const std::vector<u32> instructions = instructions_of(entry);
  if (instructions.empty() || depth_ > deepest_scope) return;  // Deeper code counts as part of the scope around it.
  using enum Scope::Kind;
  Scope::Kind kind = Inlined;
  if (entry.tag() == DW_TAG_subprogram) kind = Function;
  if (entry.tag() == DW_TAG_lexical_block) kind = Block;
  if (kind != Function && info_.scopes[parent].kind == File) return;  // The debugger counts on a function around it.
  const SourceLine call = line_of(entry, DW_AT_call_file, DW_AT_call_line);
  const SourceLine declared = line_of(entry, DW_AT_decl_file, DW_AT_decl_line);
  if (kind != Block && declared.line == 0) {
    for (const u32 index : instructions) library_calls[index] = call;
    return;
  }
  if (kind != Block) declarations.emplace(entry.name(), declared);
  const auto scope = static_cast<u32>(info_.scopes.size());
  info_.scopes.push_back({kind, parent, entry.name(), text_address + 4 * std::ranges::min(instructions), call});
  for (const u32 index : instructions) info_.instructions[index].scope = scope;
  read_children(entry, scope);
}

void ScopeReader::read_variable(const DwarfEntry& entry, u32 scope) {
  Variable variable{entry.name(), 0, entry.tag() == DW_TAG_formal_parameter,
                    line_of(entry, DW_AT_decl_file, DW_AT_decl_line)};
  const bool is_only_declared = dwarf_hasattr(entry.get(), DW_AT_declaration) != 0;
  const bool is_global = info_.scopes[scope].kind == Scope::Kind::File;
  const bool is_of_macro = variable.name.starts_with("curio_") || variable.name.starts_with("__");
  if (variable.name.empty() || is_of_macro) return;
  if (is_only_declared && !variable.name.starts_with('_'))
    externals_.emplace(variable.name, std::pair(entry, variable.declared));
  if (is_only_declared || (is_global && variable.declared.line == 0)) return;
  variable.type = types_.type_of(entry);
  variable.locations = location_list_in(entry.attribute(DW_AT_location));
  const auto is_dropped_by_linker = [](const LocationListEntry& location) {
    const DwarfExpression& expression = location.expression;
    return !expression.empty() && expression[0].code == DW_OP_addr && expression[0].first < text_address;
  };
  std::erase_if(variable.locations, is_dropped_by_linker);
  if (variable.locations.empty()) variable.locations = location_list_of_constant(entry);
  if (is_global) declarations.emplace(variable.name, variable.declared);
  info_.scopes[scope].variables.push_back(std::move(variable));
}

void ScopeReader::add_externals(const std::map<std::string, i64, std::less<>>& addresses) {
  Scope scope;
  for (const auto& [name, external] : externals_) {
    if (declarations.contains(name) || !addresses.contains(name)) continue;
    u32 type = types_.type_of(external.first);
    constexpr int most_qualifiers = 8;  // In damaged DWARF, qualifiers may form a cycle.
    for (int count = 0; count < most_qualifiers; ++count) {
      if (info_.types[type].kind == Type::Kind::Alias && info_.types[type].name.empty())
        type = info_.types[type].target;
    }
    // Content is declared as an array without a size, so that its name is a pointer.
    if (Type& array = info_.types[type]; array.kind == Type::Kind::Array) array.count = std::max(array.count, 1U);
    scope.variables.push_back({name, type, false, external.second, {{0, none, {{DW_OP_addr, addresses.at(name)}}}}});
  }
  info_.scopes.push_back(std::move(scope));
}

void ScopeReader::read_call(const DwarfEntry& entry) {
  std::optional<Dwarf_Attribute> after =
      entry.attribute(entry.tag() == DW_TAG_call_site ? DW_AT_call_return_pc : DW_AT_low_pc);
  Dwarf_Addr resume = 0;
  if (!after || dwarf_formaddr(&*after, &resume) != 0) return;
  for (const DwarfEntry& argument : entry.children()) {
    const LocationList location = location_list_in(argument.attribute(DW_AT_location));
    const LocationList value = location_list_in(
        argument.attribute(entry.tag() == DW_TAG_call_site ? DW_AT_call_value : DW_AT_GNU_call_site_value));
    if (location.size() == 1 && location[0].expression.size() == 1 && value.size() == 1)
      info_.call_site_parameters.push_back({static_cast<u32>(resume),
                                            static_cast<u8>(location[0].expression[0].code - DW_OP_reg0),
                                            value[0].expression});
  }
}

}  // namespace curio::c
