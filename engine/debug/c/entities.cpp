#include "engine/debug/c/entities.hpp"

#include <algorithm>

#include "engine/base/text.hpp"

namespace curio::c {
namespace {

class EntityCollector {
 public:
  EntityCollector(const DebugInfo& info, std::string_view name, Sought sought)
      : info_(info), name_(name), sought_(sought) {}

  Entities collect() {
    std::vector<bool> has_scope(info_.types.size());
    for (u32 index = 0; index < info_.scopes.size(); ++index) {
      if (sought_ == Sought::Value) add_values_of(index);
      for (const u32 type : info_.scopes[index].types) {
        has_scope[type] = true;
        add_type(type, index);
      }
    }
    for (u32 type = 0; type < info_.types.size(); ++type) {
      if (!has_scope[type]) add_type(type, none);
    }
    for (u32 index = 1; sought_ == Sought::Qualifier && index < info_.namespaces.size(); ++index) {
      if (info_.namespaces[index].name == name_)
        found_.push_back({Entity::Kind::Namespace, none, info_.namespaces[index].parent, true, index});
    }
    // A struct may be only declared in one file, and defined in another.
    const auto is_incomplete = [&](const Entity& type) {
      const ValueType record(info_, type.index);
      return record.is(Type::Kind::Record) && record.size() == 0 && record.members().empty();
    };
    if (sought_ == Sought::Type && !std::ranges::all_of(found_, is_incomplete)) std::erase_if(found_, is_incomplete);
    return std::move(found_);
  }

 private:
  void add_values_of(u32 index) {
    const Scope& scope = info_.scopes[index];
    for (const Variable& variable : scope.variables) {
      if (variable.name == name_)
        found_.push_back({Entity::Kind::Variable, index, variable.home, variable.is_external, 0, &variable});
    }
    // The functions of an older cartridge have no line, and are found among the symbols.
    const bool is_named = std::string_view(scope.name).substr(0, scope.name.find('<')) == name_;  // Templates too.
    if (!is_named || scope.declared.line == 0 || scope.parent == none) return;
    const bool is_constructor =
        info_.namespaces[scope.home].name == name_ && !scope.variables.empty() && scope.variables[0].name == "this";
    const bool is_nested = scope.kind == Scope::Kind::Function && info_.scopes[scope.parent].home == scope.home;
    if (!is_constructor) {
      found_.push_back({Entity::Kind::Function, is_nested ? scope.parent : info_.file_of(index), scope.home,
                        scope.is_external, index});
    }
  }

  void add_type(u32 index, u32 scope) {
    const Type& type = info_.types[index];
    if (sought_ == Sought::Value) {
      if (type.kind == Type::Kind::Enum) add_enumerators(index, scope);
      return;
    }
    const bool has_own_name = type.inner != global_namespace && info_.namespaces[type.inner].name == name_;
    if (type.name != name_ && !has_own_name) return;
    const u32 inner = ValueType(info_, index).inner();
    if (sought_ == Sought::Type) found_.push_back({Entity::Kind::Type, scope, type.home, true, index});
    if (sought_ == Sought::Qualifier && inner != global_namespace)
      found_.push_back({Entity::Kind::Namespace, scope, type.home, true, inner});
  }

  void add_enumerators(u32 index, u32 scope) {
    const Type& type = info_.types[index];
    for (const Type::Member& member : type.members) {
      if (member.name != name_) continue;
      if (!type.is_scoped)
        found_.push_back({Entity::Kind::Enumerator, scope, type.home, true, index, nullptr, &member});
      if (type.inner != global_namespace)
        found_.push_back({Entity::Kind::Enumerator, info_.file_of(scope), type.inner, true, index, nullptr, &member});
    }
  }

  const DebugInfo& info_;
  std::string_view name_;
  Sought sought_;
  Entities found_;
};

bool have_same_layout(const ValueType& one, const ValueType& other) {
  const auto is_same_member = [](const Type::Member& left, const Type::Member& right) {
    return left.name == right.name && left.value == right.value;
  };
  return one.kind() == other.kind() && one.size() == other.size() && one.inner() == other.inner() &&
         std::ranges::equal(one.members(), other.members(), is_same_member);
}

bool means_the_same(const DebugInfo& info, const Entity& one, const Entity& other) {
  if (one.kind != other.kind) return false;
  switch (one.kind) {
    case Entity::Kind::Variable:
      return one.variable == other.variable ||
             (!one.variable->locations.empty() && one.variable->locations == other.variable->locations);
    case Entity::Kind::Function: {
      const Scope& first = info.scopes[one.index];
      const Scope& second = info.scopes[other.index];
      return first.declared == second.declared && first.name == second.name && one.home == other.home;
    }
    case Entity::Kind::Enumerator: return one.enumerator->value == other.enumerator->value;
    case Entity::Kind::Field: return one.path == other.path;
    case Entity::Kind::Type: return have_same_layout({info, one.index}, {info, other.index});
    default: return one.index == other.index;
  }
}

/// Writes a name so that it means one entity rather than its namesakes.
std::string full_name_of(const DebugInfo& info, const Entity& entity, std::string_view name, bool with_file) {
  if (entity.kind == Entity::Kind::Field) {
    std::string bases;
    for (const Type::Member* step : entity.path) {
      if (step->is_base()) bases += info.namespaces[ValueType(info, step->type).inner()].name + "::";
    }
    return bases.append(name);
  }
  const std::string qualified = info.qualified(entity.home, std::string(name));
  const std::string file =
      with_file && entity.scope != none ? short_name_of_file(info, info.file_of(entity.scope)) : "";
  if (!file.empty()) return fmt::format("'{}'::{}", file, qualified);
  return qualified == name ? "::" + qualified : qualified;
}

}  // namespace

Entities entities_named(const DebugInfo& info, std::string_view name, Sought sought) {
  return name.empty() ? Entities() : EntityCollector(info, name, sought).collect();
}

bool is_local(const DebugInfo& info, const Entity& entity) {
  return entity.scope != none && info.scopes[entity.scope].kind != Scope::Kind::File;
}

Entities distinct(const DebugInfo& info, const Entities& entities) {
  constexpr size_t most = 5;
  Entities kept;
  for (const Entity& entity : entities) {
    const auto same =
        std::ranges::find_if(kept, [&](const Entity& other) { return means_the_same(info, entity, other); });
    if (same == kept.end()) {
      if (kept.size() < most) kept.push_back(entity);
    } else if (entity.kind == Entity::Kind::Function && info.scopes[same->index].start == 0) {
      *same = entity;  // An inlined copy of a function has no address.
    }
  }
  return kept;
}

std::string short_name_of_file(const DebugInfo& info, u32 file) {
  const std::string name = Path(info.scopes[file].name).filename();
  const auto has_that_name = [&](const Scope& scope) {
    return scope.kind == Scope::Kind::File && ('/' + scope.name).ends_with('/' + name);
  };
  return std::ranges::count_if(info.scopes, has_that_name) == 1 ? name : info.scopes[file].name;
}

std::optional<Entity> only_one_of(const DebugInfo& info, const Entities& entities, std::string_view name) {
  if (entities.size() <= 1) return entities.empty() ? std::nullopt : std::optional(entities[0]);
  const auto spelled = [&](bool with_file) {
    std::vector<std::string> names;
    for (const Entity& entity : entities) {
      std::string full = full_name_of(info, entity, name, with_file);
      if (std::ranges::count(names, full) == 0) names.push_back(std::move(full));
    }
    return names;
  };
  std::vector<std::string> names = spelled(/*with_file=*/false);
  if (names.size() < entities.size()) names = spelled(/*with_file=*/true);
  if (names.size() == 1) throw Error("'{}' has several definitions, and nothing tells them apart here", excerpt(name));
  throw Error("'{}' is ambiguous here; write {}", excerpt(name), join(names, " or "));
}

}  // namespace curio::c
