#include "engine/debug/c/classes.hpp"

#include <algorithm>

#include "engine/base/text.hpp"

namespace curio::c {
namespace {

/// Limits the search of one record, since a cartridge's types may go round in a circle.
constexpr size_t most_subobjects = 100;

/// An object, or the part of it that one of its bases is.
struct Subobject {
  ValueType type;
  MemberPath path{};
  u32 virtual_base = none;  ///< The innermost virtual base that it is or lies in.
};

/// Lists a class and all its bases, nearest first. A virtual base is there once.
std::vector<Subobject> subobjects_of(const ValueType& whole) {
  std::vector<Subobject> all{{whole}};
  for (size_t index = 0; index < all.size(); ++index) {
    const Subobject outer = all[index];
    for (const Type::Member& member : outer.type.members()) {
      if (!member.is_base() || all.size() == most_subobjects) continue;
      Subobject base{outer.type.type_of(member), outer.path, outer.virtual_base};
      base.path.push_back(&member);
      if (member.kind == Type::Member::Kind::VirtualBase) {
        base.virtual_base = base.type.inner();
        if (std::ranges::count(all, base.virtual_base, &Subobject::virtual_base) != 0) continue;
      }
      all.push_back(std::move(base));
    }
  }
  return all;
}

/// Whether one subobject is a base of another, of the same whole.
bool is_base_of(const Subobject& base, const Subobject& derived) {
  if (base.virtual_base != derived.virtual_base)
    return base.virtual_base != none &&
           std::ranges::count(subobjects_of(derived.type), base.virtual_base, &Subobject::virtual_base) != 0;
  return base.path.size() > derived.path.size() &&
         std::equal(derived.path.begin(), derived.path.end(), base.path.begin());
}

/// Returns the way to a subobject's own field, which may lie in an anonymous struct or union.
std::optional<MemberPath> path_to_field(const Subobject& owner, std::string_view name) {
  std::vector<Subobject> records{owner};
  for (size_t index = 0; index < records.size(); ++index) {
    const Subobject record = records[index];
    for (const Type::Member& member : record.type.members()) {
      const bool is_anonymous = member.name.empty() && !member.is_base() && records.size() < most_subobjects;
      if (!is_anonymous && (member.name != name || name.empty())) continue;
      Subobject inner{record.type.type_of(member), record.path};
      inner.path.push_back(&member);
      if (!is_anonymous) return inner.path;
      if (inner.type.is(Type::Kind::Record)) records.push_back(std::move(inner));
    }
  }
  return std::nullopt;
}

/// Returns the class from which a using-declaration in another class takes a name.
std::optional<u32> source_of_imported(const DebugInfo& info, u32 derived, std::string_view name) {
  for (const Scope& scope : info.scopes) {
    for (const Import& import : scope.imports) {
      if (import.home == derived && import.target != derived && import.name == name) return import.target;
    }
  }
  return std::nullopt;
}

std::optional<MemberPath> only_path(const DebugInfo& info, const ValueType& derived, const auto& is_wanted) {
  std::optional<MemberPath> found;
  for (const Subobject& part : subobjects_of(derived)) {
    if (!is_wanted(part)) continue;
    if (found)
      throw Error("{} has the base {} more than once", derived.name(), info.namespaces[part.type.inner()].name);
    found = part.path;
  }
  return found;
}

}  // namespace

Entities find_in_record(const DebugInfo& info, const ValueType& record, std::string_view name, Sought sought,
                        const Entities& namesakes) {
  const auto declared_by = [&](const Subobject& part) {
    if (const auto path = sought == Sought::Value ? path_to_field(part, name) : std::nullopt)
      return Entities{{.kind = Entity::Kind::Field, .home = record.inner(), .path = *path}};
    Entities members;
    std::ranges::copy_if(namesakes, std::back_inserter(members), [&](const Entity& entity) {
      return entity.home == part.type.inner() && entity.home != global_namespace && !is_local(info, entity);
    });
    return members;
  };
  const std::vector<Subobject> parts = subobjects_of(record);
  std::vector<std::pair<const Subobject*, Entities>> declarers;
  for (const Subobject& part : parts) {
    Entities members = declared_by(part);
    const bool may_import = members.empty() && parts.size() > 1;
    const std::optional<u32> source = may_import ? source_of_imported(info, part.type.inner(), name) : std::nullopt;
    for (const Subobject& base : parts) {
      if (base.type.inner() == source && is_base_of(base, part)) members = declared_by(base);
    }
    if (!members.empty()) declarers.emplace_back(&part, std::move(members));
  }
  Entities found;
  for (const auto& declarer : declarers) {
    const auto hides_it = [&](const auto& other) { return is_base_of(*declarer.first, *other.first); };
    if (std::ranges::none_of(declarers, hides_it)) std::ranges::copy(declarer.second, std::back_inserter(found));
  }
  return distinct(info, found);
}

std::optional<MemberPath> path_to_base(const DebugInfo& info, const ValueType& derived, u32 base) {
  if (derived.inner() == base) return MemberPath();
  return only_path(info, derived, [&](const Subobject& part) { return part.type.inner() == base; });
}

std::optional<MemberPath> path_to_named_base(const DebugInfo& info, const ValueType& derived, std::string_view name) {
  const auto is_named = [&](const Subobject& part) {
    const std::string& own = info.namespaces[part.type.inner()].name;
    return !own.empty() && (own == name || own.substr(0, own.find('<')) == name);
  };
  const auto is_direct = [&](const Subobject& part) { return part.path.size() == 1 && is_named(part); };
  const std::optional<MemberPath> direct = only_path(info, derived, is_direct);
  return direct ? direct : only_path(info, derived, is_named);
}

Value follow(Value record, const MemberPath& path, const CallStack& stack) {
  for (const Type::Member* member : path) record = record.member(*member, stack);
  return record;
}

u32 converted_address(const ValueType& from, const ValueType& to, u32 address, const CallStack& stack) {
  if (address == 0 || from.inner() == global_namespace || to.inner() == global_namespace) return address;
  if (const std::optional<MemberPath> up = path_to_base(stack.info, from, to.inner())) {
    const Value base = follow(Value::in_memory(from, address), *up, stack);
    if (!base.address()) base.refuse_as_lost();
    return *base.address();
  }
  for (const Type::Member* base : path_to_base(stack.info, to, from.inner()).value_or(MemberPath())) {
    if (base->kind == Type::Member::Kind::VirtualBase)
      throw Error("{} is a virtual base of {}, so it cannot be cast to that", from.name(), to.name());
    address -= static_cast<u32>(base->value / 8);
  }
  return address;
}

}  // namespace curio::c
