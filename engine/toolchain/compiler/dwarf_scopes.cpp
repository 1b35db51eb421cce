#include "engine/toolchain/compiler/dwarf_scopes.hpp"

#include <algorithm>

#include "engine/toolchain/compiler/dwarf_locations.hpp"

namespace curio::c {

using lowering::text_address;

void ScopeReader::read_unit(const DwarfEntry& unit) {
  if (dwarf_getsrcfiles(unit.get(), &files_, nullptr) != 0) files_ = nullptr;
  namespaces_.add_unit(unit);
  info_.scopes.push_back({Scope::Kind::File, none, unit.name()});
  read_children(unit, static_cast<u32>(info_.scopes.size() - 1));
}

void ScopeReader::read_children(const DwarfEntry& entry, u32 scope) {
  if (depth_ > deepest_scope) return;
  ++depth_;
  // An inlined function has its parameters in any order, and its declaration has the right one.
  std::vector<DwarfEntry> children = entry.children();
  std::ranges::stable_sort(children, {}, [](const DwarfEntry& child) {
    return child.tag() == DW_TAG_formal_parameter ? child.declaration().offset() : unlimited;
  });
  for (const DwarfEntry& child : children) {
    // What a local class declares belongs to the class, and only its functions lie inside the function around it.
    const bool is_member = entry.is_record() && child.tag() != DW_TAG_subprogram;
    read_child(child, is_member ? info_.file_of(scope) : scope);
  }
  --depth_;
}

void ScopeReader::read_child(const DwarfEntry& entry, u32 scope) {
  // Expressions may name a type that no variable has.
  const auto add_type = [&] { info_.scopes[scope].types.push_back(types_.index_of(entry)); };
  switch (entry.tag()) {
    case DW_TAG_subprogram:
    case DW_TAG_inlined_subroutine:
    case DW_TAG_lexical_block: return read_scope(entry, scope);
    case DW_TAG_variable:
    case DW_TAG_formal_parameter:
    case DW_TAG_template_value_parameter: return variables_.read(entry, scope, declared_line_of(entry));
    case DW_TAG_call_site:
    case DW_TAG_GNU_call_site: return read_call(entry);
    case DW_TAG_imported_module:
    case DW_TAG_imported_declaration: return read_import(entry, scope);
    case DW_TAG_namespace:
      if (entry.name().empty()) {
        info_.scopes[scope].imports.push_back(
            {Import::Kind::Directive, "", namespaces_.index_of(entry), namespaces_.home_of(entry)});
      }
      return read_children(entry, scope);
    case DW_TAG_enumeration_type:
    case DW_TAG_template_type_parameter: return add_type();
    case DW_TAG_typedef:
    case DW_TAG_structure_type:
    case DW_TAG_class_type:
    case DW_TAG_union_type:
      if (declared_line_of(entry).line != 0) add_type();
      return read_children(entry, scope);
    default: return;
  }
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

SourceLine ScopeReader::declared_line_of(const DwarfEntry& entry) {
  const SourceLine line = line_of(entry, DW_AT_decl_file, DW_AT_decl_line);
  // A lambda's function has no line, but its class has.
  const bool may_be_lambda = line.line == 0 && entry.name().starts_with("operator()");
  const std::optional<DwarfEntry> closure = may_be_lambda ? namespaces_.parent_of(entry) : std::nullopt;
  return closure ? line_of(*closure, DW_AT_decl_file, DW_AT_decl_line) : line;
}

void ScopeReader::read_scope(const DwarfEntry& entry, u32 parent) {
  if (depth_ > deepest_scope) return;  // Deeper code counts as part of the scope around it.
  const std::vector<u32> instructions = instructions_of(entry);
  if (instructions.empty()) return read_inner_functions(entry, info_.file_of(parent));
  using enum Scope::Kind;
  Scope::Kind kind = Inlined;
  if (entry.tag() == DW_TAG_subprogram) kind = Function;
  if (entry.tag() == DW_TAG_lexical_block) kind = Block;
  if (kind != Function && info_.scopes[parent].kind == File) return;  // The debugger counts on a function around it.
  const SourceLine call = line_of(entry, DW_AT_call_file, DW_AT_call_line);
  const SourceLine declared = declared_line_of(entry);
  if (kind != Block && declared.line == 0) {
    for (const u32 index : instructions) library_calls[index] = call;
    return;
  }
  const auto scope = static_cast<u32>(info_.scopes.size());
  const u32 start = text_address + 4 * std::ranges::min(instructions);
  info_.scopes.push_back({.kind = kind,
                          .parent = parent,
                          .name = entry.name(),
                          .entry = start,
                          .call = call,
                          .home = kind == Block ? info_.scopes[parent].home : namespaces_.home_of(entry),
                          .start = kind == Function ? start : 0,
                          .is_external = entry.attribute(DW_AT_external).has_value(),
                          .declared = declared});
  for (const u32 index : instructions) info_.instructions[index].scope = scope;
  read_children(entry, scope);
  read_shared_names(entry, scope);
}

void ScopeReader::read_shared_names(const DwarfEntry& copy, u32 scope) {
  const std::optional<DwarfEntry> original = copy.reference(DW_AT_abstract_origin);
  if (!original) return;
  for (const DwarfEntry& child : original->children()) {
    const bool has_code = child.tag() == DW_TAG_subprogram || child.tag() == DW_TAG_inlined_subroutine ||
                          child.tag() == DW_TAG_lexical_block;
    const bool is_copied = std::ranges::count(info_.scopes[scope].variables, child.name(), &Variable::name) != 0;
    if (child.is_record()) {
      info_.scopes[scope].types.push_back(types_.index_of(child));
    } else if (!has_code && !is_copied) {
      read_child(child, scope);
    }
  }
}

void ScopeReader::read_inner_functions(const DwarfEntry& entry, u32 file) {
  if (depth_ > deepest_scope) return;
  ++depth_;
  for (const DwarfEntry& child : entry.children()) {
    if (child.is_record()) read_children(child, file);
    if (child.tag() == DW_TAG_lexical_block) read_inner_functions(child, file);
    if (child.tag() == DW_TAG_subprogram) read_scope(child, file);
  }
  --depth_;
}

void ScopeReader::read_import(const DwarfEntry& entry, u32 scope) {
  constexpr int most_aliases = 8;  // In damaged DWARF, they may form a cycle.
  std::optional<DwarfEntry> target = entry.reference(DW_AT_import);
  for (int count = 0; count < most_aliases && target && target->tag() == DW_TAG_imported_declaration; ++count)
    target = target->reference(DW_AT_import);
  if (!target) return;
  Import import{Import::Kind::Declaration, target->name(), namespaces_.home_of(*target), namespaces_.home_of(entry),
                declared_line_of(entry)};
  if (target->tag() == DW_TAG_namespace) {
    import.kind = entry.tag() == DW_TAG_imported_module ? Import::Kind::Directive : Import::Kind::Alias;
    import.name = entry.name();
    import.target = namespaces_.index_of(*target);
  }
  if (const u32 function = info_.function_of(scope); info_.scopes[function].kind != Scope::Kind::File) {
    const std::string name = import.name.empty() ? target->name() : import.name;
    import.declared = line_that_imports(name, info_.scopes[function].declared, import.declared);
  }
  info_.scopes[scope].imports.push_back(std::move(import));
}

SourceLine ScopeReader::line_that_imports(std::string_view name, SourceLine first, SourceLine last) const {
  if (first.line == 0 || first.file != last.file) return {};
  std::string_view rest = sources_[first.file].text;
  for (SourceLine line{first.file, 1}; line <= last; ++line.line) {
    const std::string_view text = take_until(rest, "\n");
    const size_t keyword = line >= first ? std::min(text.find("using "), text.find("namespace ")) : text.size();
    if (text.find(name, keyword) != std::string_view::npos) return line;
  }
  return {};
}

void ScopeReader::finish(SourceMap& map, const ThreadLocals& thread_locals) {
  const auto declare = [&](u32 home, const std::string& name, SourceLine line) {
    if (!name.empty() && line.line != 0) map.declarations.emplace(info_.qualified(home, name), Declaration{line, true});
  };
  for (const Scope& scope : info_.scopes) {
    declare(scope.home, scope.name, scope.declared);
    for (const Variable& variable : scope.variables) {
      if (scope.kind == Scope::Kind::File) declare(variable.home, variable.name, variable.declared);
    }
  }
  variables_.finish(map.symbols, thread_locals);
  types_.complete_classes();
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
