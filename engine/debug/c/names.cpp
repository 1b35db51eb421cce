#include "engine/debug/c/names.hpp"

#include "engine/toolchain/syntax/spelling.hpp"

namespace curio::c {

// An inlined function does not see its caller's variables. A function's own file comes before the others.
void NameFinder::each_variable(const auto& visit) const {
  const std::vector<Scope>& scopes = stack_.info.scopes;
  const auto any_in = [&](const Scope& scope) {
    for (const Variable& variable : scope.variables) {
      if (visit(variable)) return true;
    }
    return false;
  };
  bool is_outside = false;
  for (u32 scope = scope_; scope != none; scope = scopes[scope].parent) {
    if ((!is_outside || scopes[scope].kind == Scope::Kind::File) && any_in(scopes[scope])) return;
    is_outside = is_outside || scopes[scope].kind != Scope::Kind::Block;
  }
  for (const Scope& scope : scopes) {
    if (scope.kind == Scope::Kind::File && any_in(scope)) return;
  }
}

std::optional<NamedValue> NameFinder::find_variable(std::string_view name) const {
  const DebugInfo& info = stack_.info;
  std::optional<NamedValue> found;
  each_variable([&](const Variable& variable) {
    if (variable.name == name) found = named_value(variable, frame_, stack_);
    return found.has_value();
  });
  for (u32 index = 0; !found && index < info.types.size(); ++index) {
    if (info.types[index].kind != Type::Kind::Enum) continue;
    for (const Type::Member& member : info.types[index].members) {
      if (member.name == name)
        found = {member.name, Value::number(ValueType::integer(info, 4, true), static_cast<u64>(member.value))};
    }
  }
  return found;
}

std::optional<NamedValue> NameFinder::find(std::string_view name) const {
  if (std::optional<NamedValue> variable = find_variable(name)) return variable;
  const auto symbol = stack_.map.symbols.find(name);
  if (symbol == stack_.map.symbols.end()) return std::nullopt;
  const DebugInfo& info = stack_.info;
  const std::optional<u32> origin = info.layout.origin_of(static_cast<u32>(symbol->second));
  const auto declared = stack_.map.declarations.find(name);
  const ValueType type = (origin ? ValueType::function(info) : ValueType(info, 0)).pointer();
  return NamedValue{symbol->first, Value::number(type, origin.value_or(symbol->second)), false,
                    declared != stack_.map.declarations.end() ? declared->second.source : SourceLine()};
}

std::optional<ValueType> NameFinder::find_type(std::string_view name) const {
  std::optional<ValueType> found;  // A struct may be only declared in one file.
  for (u32 index = 0; index < stack_.info.types.size() && (!found || found->size() == 0); ++index) {
    if (stack_.info.types[index].name == name) found.emplace(stack_.info, index);
  }
  return found;
}

std::string NameFinder::suggestion_for(std::string_view name) const {
  SpellingSuggester spelling(name);
  each_variable([&](const Variable& variable) {
    spelling.consider(variable.name);
    return false;
  });
  return spelling.suggestion();
}

std::vector<u32> entries_of(const DebugInfo& info, std::string_view function) {
  std::vector<u32> addresses;
  for (const Scope& scope : info.scopes) {
    const bool matches = scope.kind != Scope::Kind::File && !function.empty() && scope.name == function;
    if (const std::optional<u32> address = matches ? info.layout.address_of(scope.entry) : std::nullopt)
      addresses.push_back(*address);
  }
  return addresses;
}

}  // namespace curio::c
