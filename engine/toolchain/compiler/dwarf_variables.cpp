#include "engine/toolchain/compiler/dwarf_variables.hpp"

#include <set>

#include "engine/toolchain/compiler/dwarf_locations.hpp"

namespace curio::c {
namespace {

bool is_in_memory(const LocationList& locations) {
  return !locations.empty() && !locations[0].expression.empty() && locations[0].expression[0].code == DW_OP_addr;
}

}  // namespace

void VariableReader::read(const DwarfEntry& entry, u32 scope, SourceLine declared) {
  const bool is_global = info_.scopes[scope].kind == Scope::Kind::File;
  Variable variable{entry.name(), 0, entry.tag() == DW_TAG_formal_parameter, declared};
  if (variable.name.empty() && is_global) add_members_of_anonymous_union(entry, scope, declared);
  const bool is_of_macro = variable.name.starts_with("curio_") || variable.name.starts_with("__");
  if (variable.name.empty() || is_of_macro) return;
  variable.home = namespaces_.home_of(entry);
  variable.is_external = entry.attribute(DW_AT_external) && (is_global || entry.is_declaration());
  variable.is_listed = entry.tag() != DW_TAG_template_value_parameter;
  variable.locations = locations_of(entry);

  if (entry.is_declaration()) {
    // A function that declares an external variable takes it from the namespace around it.
    info_.scopes[scope].imports.push_back(
        {Import::Kind::Declaration, variable.name, variable.home, variable.home, declared});
    if (variable.is_external && !variable.name.starts_with('_'))
      declarations_.emplace(entry.symbol(), std::pair(entry, declared));
    if (variable.locations.empty()) return;  // A constant may have nothing but its declaration.
  }
  if (is_global && declared.line == 0 && variable.is_listed) return;
  variable.type = types_.type_of(entry);
  define(entry, scope, std::move(variable));
}

// Each unit that uses an inline variable or a constant defines it, and a definition may follow a constant's
// declaration.
void VariableReader::define(const DwarfEntry& entry, u32 scope, Variable variable) {
  Scope& owner = info_.scopes[scope];
  const Slot slot{scope, owner.variables.size()};
  const bool is_global = owner.kind == Scope::Kind::File;
  if (is_global) {
    const std::string key = variable.is_external ? entry.symbol() : fmt::format("#{}", entry.declaration().offset());
    if (const auto [first, is_new] = globals_.try_emplace(key, slot); !is_new) {
      owner.imports.push_back(
          {Import::Kind::Declaration, variable.name, variable.home, variable.home, variable.declared});
      Variable& known = at(first->second);
      if (known.locations.empty() || is_in_memory(variable.locations)) known = std::move(variable);
      return;
    }
  }
  if (variable.locations.empty() && !variable.is_external && !variable.is_parameter) {
    const Path unit = info_.scopes[info_.file_of(scope)].name;
    unlocated_[{unit.filename(), variable.name, !is_global}].push_back(slot);
  }
  owner.variables.push_back(std::move(variable));
}

void VariableReader::add_members_of_anonymous_union(const DwarfEntry& entry, u32 scope, SourceLine declared) {
  const Type& type = info_.types[types_.type_of(entry)];
  if (type.name != "union") return;
  for (const Type::Member& member : type.members) {
    if (member.name.empty()) continue;
    info_.scopes[scope].variables.push_back(
        {member.name, member.type, false, declared, locations_of(entry), type.home});
  }
}

void VariableReader::locate(const ThreadLocals& thread_locals) {
  for (const auto& [symbol, slot] : globals_) {
    const std::optional<u32> address = at(slot).locations.empty() ? thread_locals.external(symbol) : std::nullopt;
    if (address) at(slot).locations = fixed_location(*address);
  }
  for (const auto& [name, slots] : unlocated_) {
    const std::vector<u32> addresses = thread_locals.internal(name.file_name, name.name, name.in_function);
    // Units are linked in their order, but nothing tells two symbols of one unit apart.
    std::set<u32> files;
    for (const Slot& slot : slots) files.insert(info_.file_of(slot.scope));
    if (addresses.size() != slots.size() || files.size() != slots.size()) continue;
    for (size_t index = 0; index < slots.size(); ++index) at(slots[index]).locations = fixed_location(addresses[index]);
  }
}

void VariableReader::give_first_item(u32 type) {
  constexpr int most_qualifiers = 8;  // In damaged DWARF, qualifiers may form a cycle.
  for (int count = 0; count < most_qualifiers; ++count) {
    if (info_.types[type].kind == Type::Kind::Alias && info_.types[type].name.empty()) type = info_.types[type].target;
  }
  if (Type& array = info_.types[type]; array.kind == Type::Kind::Array) array.count = std::max(array.count, 1U);
}

void VariableReader::finish(const std::map<std::string, i64, std::less<>>& addresses,
                            const ThreadLocals& thread_locals) {
  locate(thread_locals);
  Scope scope;
  const auto add = [&](const std::string& name, u32 type, SourceLine declared, i64 address) -> Variable& {
    Variable& variable = scope.variables.emplace_back(Variable{name, type, false, declared, fixed_location(address)});
    variable.is_external = true;
    return variable;
  };
  for (const auto& [symbol, declaration] : declarations_) {
    const auto& [entry, line] = declaration;
    std::optional<i64> address = thread_locals.external(symbol);
    // A mangled name is one of C++, which no library defines.
    if (addresses.contains(entry.name()) && !symbol.starts_with("_Z")) address = addresses.at(entry.name());
    if (globals_.contains(symbol) || !address) continue;
    const u32 type = types_.type_of(entry);
    give_first_item(type);
    add(entry.name(), type, line, *address).home = namespaces_.home_of(entry);
  }
  // The library sets errno even if no source mentions it.
  if (const std::optional<u32> address = thread_locals.external("errno"); address && !declarations_.contains("errno")) {
    info_.types.push_back({Type::Kind::Signed, "int", 4});
    add("errno", static_cast<u32>(info_.types.size() - 1), {}, *address).is_listed = false;
  }
  info_.scopes.push_back(std::move(scope));
}

}  // namespace curio::c
