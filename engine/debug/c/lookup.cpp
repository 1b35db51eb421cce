// DWARF leaves out the declarations that a file does not use. So a file may or may not know of an external name that
// another file defines. Where that makes a difference, the name counts as ambiguous.

#include "engine/debug/c/lookup.hpp"

#include <algorithm>

#include "engine/base/text.hpp"
#include "engine/debug/c/classes.hpp"

namespace curio::c {
namespace {

Entities those_of(const Entities& entities, const auto& holds) {
  Entities kept;
  std::ranges::copy_if(entities, std::back_inserter(kept), holds);
  return kept;
}

/// Returns the innermost namespace around two others. A namespace comes after all those around it.
u32 common_namespace(const DebugInfo& info, u32 one, u32 other) {
  while (one != other) {
    u32& later = one > other ? one : other;
    later = info.namespaces[later].parent;
  }
  return one;
}

}  // namespace

std::optional<Entity> NameLookup::find(const QualifiedName& name, Sought sought) const {
  if (!name.file.empty()) {
    const NameLookup there(info_, {file_named(info_, name.file)});
    std::optional<Entity> found = there.find({name.parts, /*is_rooted=*/true}, sought);
    return found && (found->is_external || there.is_own(*found)) ? found : std::nullopt;
  }
  std::optional<Entity> found;
  for (const std::string& part : name.parts) {
    const Query query = query_for(part, &part == &name.parts.back() ? sought : Sought::Qualifier);
    const bool is_qualified = found || name.is_rooted;
    const Entities meanings =
        is_qualified ? qualified(query, found ? found->index : global_namespace) : unqualified(query);
    found = only_one_of(info_, meanings, part);
    if (!found) break;
  }
  return found;
}

Entities NameLookup::in_sight(std::string_view name, Sought sought) const {
  return search_outwards(query_for(name, sought));
}

NameLookup::Query NameLookup::query_for(std::string_view name, Sought sought) const {
  return {name, sought, entities_named(info_, name, sought)};
}

Entities NameLookup::unqualified(const Query& query) const {
  Entities found = search_outwards(query);
  if (found.empty()) found = NameLookup(info_, {from_.scope, {}, from_.home}).search_outwards(query);
  if (!found.empty()) return found;
  return distinct(info_, those_of(query.namesakes, [&](const Entity& entity) {
                    return entity.kind != Entity::Kind::Variable || !is_local(info_, entity);
                  }));
}

Entities NameLookup::search_outwards(const Query& query) const {
  Nominations nominations;
  u32 home = from_.home;
  for (u32 index = from_.scope; index != file_; index = info_.scopes[index].parent) {
    const Scope& scope = info_.scopes[index];
    if (Entities found = in_block(query, index); !found.empty()) return found;
    home = scope.home;
    nominate(index, home, nominations);
    if (scope.kind == Scope::Kind::Block) continue;
    if (Entities found = in_class_of_this(query, index); !found.empty()) return found;
    if (scope.kind == Scope::Kind::Inlined || scope.parent == file_) break;  // It does not see its caller's names.
    // A lambda or a local class comes between its function and the function around it.
    for (; home > info_.scopes[scope.parent].home; home = info_.namespaces[home].parent) {
      if (Entities found = in_class(query, home).value_or(Entities()); !found.empty()) return found;
    }
  }
  return search_namespaces(query, home, nominations);
}

Entities NameLookup::search_namespaces(const Query& query, u32 innermost, Nominations& nominations) const {
  Entities doubtful;  // The innermost of the names that only other files declare.
  for (u32 space = innermost;; space = info_.namespaces[space].parent) {
    Entities known;
    Entities foreign;
    if (const std::optional<Entities> members = in_class(query, space)) {
      known = *members;
    } else {
      nominate(file_, space, nominations);
      add_members(query, space, known, foreign);
    }
    for (const Nomination& nomination : nominations) {
      if (nomination.joins == space) add_members(query, nomination.nominated, known, foreign);
    }
    if (known.empty() && doubtful.empty()) doubtful = foreign;
    if (known.empty() && space != global_namespace) continue;
    doubtful.insert(doubtful.end(), known.begin(), known.end());
    return distinct(info_, doubtful);
  }
}

Entities NameLookup::qualified(const Query& query, u32 space) const {
  if (const std::optional<Entities> members = in_class(query, space)) return *members;
  Entities known;
  Entities foreign;
  const NameLookup whole_file(info_, {file_});
  whole_file.add_members(query, space, known, foreign);
  if (known.empty()) {
    Nominations nominations;
    whole_file.nominate(file_, space, nominations);
    for (const Nomination& nomination : nominations)
      whole_file.add_members(query, nomination.nominated, known, foreign);
  }
  if (!known.empty() || !foreign.empty()) return distinct(info_, known.empty() ? foreign : known);
  // What is left is private to other files, perhaps in their anonymous namespaces.
  const std::string wanted = info_.qualified(space, "");
  return distinct(info_, those_of(query.namesakes, [&](const Entity& entity) {
                    return !is_local(info_, entity) && info_.qualified(entity.home, "") == wanted;
                  }));
}

Entities NameLookup::in_block(const Query& query, u32 block) const {
  Entities found =
      those_of(query.namesakes, [&](const Entity& entity) { return entity.scope == block && is_declared_yet(entity); });
  for (const Import& import : imports_of(block)) add_imported(query, import, found);
  return distinct(info_, found);
}

// Two files may have different classes of one name, so this file's comes first.
std::optional<Entities> NameLookup::in_class(const Query& query, u32 space) const {
  if (space == global_namespace) return std::nullopt;
  const auto is_the_class = [&](const Type& type) { return type.kind == Type::Kind::Record && type.inner == space; };
  auto index = static_cast<u32>(std::ranges::find_if(info_.types, is_the_class) - info_.types.begin());
  if (index == info_.types.size()) return std::nullopt;
  for (const u32 own : file_ != none ? std::span(info_.scopes[file_].types) : std::span<const u32>()) {
    if (is_the_class(info_.types[own])) index = own;
  }
  return find_in_record(info_, {info_, index}, query.name, query.sought, query.namesakes);
}

// An older cartridge does not say which class a function belongs to.
Entities NameLookup::in_class_of_this(const Query& query, u32 function) const {
  const Scope& scope = info_.scopes[function];
  const auto self = std::ranges::find(scope.variables, "this", &Variable::name);
  if (scope.home != global_namespace || self == scope.variables.end() || info_.scopes[file_].name.ends_with(".c"))
    return {};
  return find_in_record(info_, ValueType(info_, self->type).target(), query.name, query.sought, {});
}

void NameLookup::add_members(const Query& query, u32 space, Entities& known, Entities& foreign) const {
  for (const Entity& entity : query.namesakes) {
    if (is_local(info_, entity) || !is_part_of(entity.home, space)) continue;
    if (is_own(entity) && is_declared_yet(entity)) known.push_back(entity);
    if (!is_own(entity) && entity.is_external) foreign.push_back(entity);
  }
  for (const Import& import : imports_of(file_)) {
    if (import.name == query.name && is_part_of(import.home, space)) add_imported(query, import, known);
  }
}

void NameLookup::add_imported(const Query& query, const Import& import, Entities& found) const {
  if (import.name != query.name || from_.is_above(import.declared)) return;
  if (import.kind == Import::Kind::Alias && query.sought == Sought::Qualifier)
    found.push_back({Entity::Kind::Namespace, none, import.home, true, import.target});
  if (import.kind != Import::Kind::Declaration) return;
  const Entities targets = those_of(query.namesakes, [&](const Entity& entity) {
    return entity.home == import.target && !is_local(info_, entity) && (entity.is_external || is_own(entity));
  });
  const Entities own = those_of(targets, [&](const Entity& entity) { return is_own(entity); });
  std::ranges::copy(own.empty() ? targets : own, std::back_inserter(found));
}

void NameLookup::nominate(u32 scope, u32 space, Nominations& nominations) const {
  constexpr size_t most = 200;
  const size_t first = nominations.size();
  const auto add_from = [&](u32 holder, u32 home) {
    for (const Import& import : imports_of(holder)) {
      if (import.kind != Import::Kind::Directive || from_.is_above(import.declared) || !is_part_of(import.home, home) ||
          std::ranges::count(nominations, import.target, &Nomination::nominated) != 0)
        continue;
      if (nominations.size() == most) throw Error("there are more than {} using-directives", most);
      nominations.push_back({import.target, common_namespace(info_, space, import.target)});
    }
  };
  add_from(scope, space);
  for (size_t index = first; index < nominations.size(); ++index) add_from(file_, nominations[index].nominated);
}

bool NameLookup::is_part_of(u32 inner, u32 outer) const {
  while (inner > outer && info_.namespaces[inner].is_inline) inner = info_.namespaces[inner].parent;
  return inner == outer;
}

bool NameLookup::is_own(const Entity& entity) const {
  return entity.kind == Entity::Kind::Namespace || (file_ != none && entity.scope == file_);
}

bool NameLookup::is_declared_yet(const Entity& entity) const {
  return entity.variable == nullptr || !from_.is_above(entity.variable->declared);
}

std::span<const Import> NameLookup::imports_of(u32 scope) const {
  return scope != none ? std::span(info_.scopes[scope].imports) : std::span<const Import>();
}

u32 file_named(const DebugInfo& info, std::string_view name) {
  std::vector<u32> files;
  for (u32 index = 0; index < info.scopes.size(); ++index) {
    const Scope& scope = info.scopes[index];
    if (scope.kind != Scope::Kind::File) continue;
    if (scope.name == name) return index;
    if (scope.name.ends_with(fmt::format("/{}", name))) files.push_back(index);
  }
  if (files.empty()) throw Error("the program compiles no source '{}'", excerpt(name));
  if (files.size() > 1) throw Error("several sources are called '{}'; add the folder", excerpt(name));
  return files[0];
}

}  // namespace curio::c
