#include "engine/debug/c/names.hpp"

#include <algorithm>
#include <set>
#include <unordered_map>

#include "engine/base/text.hpp"
#include "engine/debug/c/classes.hpp"
#include "engine/toolchain/syntax/spelling.hpp"

namespace curio::c {
namespace {

/// Whether a name finds a variable, rather than a namesake or several.
bool leads_to(const Variable& variable, const QualifiedName& name, const NameLookup& lookup) {
  try {
    const std::optional<Entity> found = lookup.find(name, Sought::Value);
    return found && found->variable != nullptr && found->variable->name == variable.name &&
           found->variable->locations == variable.locations;
  } catch (const Error&) {
    return false;
  }
}

/// Writes each global variable as briefly as its namesakes allow.
class GlobalSpeller {
 public:
  explicit GlobalSpeller(const DebugInfo& info) : info_(info) {
    for (const Scope& scope : info.scopes) {
      ++plain_counts_[scope.name];
      for (const Variable& variable : scope.variables) {
        ++plain_counts_[variable.name];
        if (scope.kind == Scope::Kind::File) ++qualified_counts_[info.qualified(variable.home, variable.name)];
      }
    }
    for (const Type& type : info.types) {
      if (type.inner == global_namespace) continue;
      for (const Type::Member& member : type.members) ++plain_counts_[member.name];
    }
  }

  std::string expression_for(const Variable& variable, u32 file) const {
    std::string qualified = info_.qualified(variable.home, variable.name);
    if (qualified_counts_.at(qualified) == 1)
      return qualified == variable.name && plain_counts_.at(variable.name) > 1 ? "::" + qualified : qualified;
    const std::string expression = fmt::format("'{}'::{}", short_name_of_file(info_, file), qualified);
    const std::optional<QualifiedName> name = first_name_in(expression, info_);
    return name && leads_to(variable, *name, {info_, {}}) ? expression : "";
  }

 private:
  const DebugInfo& info_;
  std::unordered_map<std::string_view, int> plain_counts_;
  std::unordered_map<std::string, int> qualified_counts_;
};

/// Whether a function's qualified name ends with a text. The arguments of templates may be left out.
bool is_function_named(const DebugInfo& info, const Scope& function, std::string_view text) {
  const auto take_end = [&](std::string_view name) {
    for (const std::string_view form : {name, name.substr(0, name.find('<'))}) {
      if (form.empty() || (text != form && !text.ends_with(fmt::format("::{}", form)))) continue;
      text.remove_suffix(form.size());
      return true;
    }
    return false;
  };
  if (!take_end(function.name)) return false;
  for (u32 space = function.home; !text.empty() && space != global_namespace; space = info.namespaces[space].parent) {
    const Namespace& outer = info.namespaces[space];
    const std::string_view before = std::exchange(text, text.substr(0, text.size() - 2));
    if (take_end(outer.name)) continue;
    if (!outer.is_inline && !outer.name.empty()) return false;
    text = before;
  }
  const std::string& file = info.scopes[info.file_of(static_cast<u32>(&function - info.scopes.data()))].name;
  return text.empty() || text == "::" || text == fmt::format("'{}'::", file) ||
         text == fmt::format("'{}'::", Path(file).filename().string());
}

}  // namespace

std::optional<NamedValue> NameFinder::find(const QualifiedName& name) const {
  if (const std::optional<Entity> entity = lookup_.find(name, Sought::Value))
    return value_of(*entity, name.parts.back());
  return name.file.empty() ? find_symbol(join(name.parts, "::")) : std::nullopt;
}

std::optional<ValueType> NameFinder::find_type(const QualifiedName& name) const {
  const std::optional<Entity> entity = lookup_.find(name, Sought::Type);
  if (!entity) return std::nullopt;
  return type_in_frame(entity->index, is_local(stack_.info, *entity) ? frame_in(entity->scope) : nullptr, stack_);
}

Value NameFinder::member_of(const Value& record, const QualifiedName& name) const {
  const DebugInfo& info = stack_.info;
  const std::string& last = name.parts.back();
  if (!record.type.is(Type::Kind::Record)) throw Error("{} has no member '{}'", record.type.name(), excerpt(last));
  Value object = record;
  for (const std::string& part : std::span(name.parts).first(name.parts.size() - 1)) {
    const std::optional<MemberPath> base = path_to_named_base(info, object.type, part);
    if (base) object = follow(object, *base, stack_);
    // The names before the last may be those of namespaces.
    if (!base && &part + 1 == &last) throw Error("{} has no base '{}'", object.type.name(), excerpt(part));
  }
  const bool is_class = object.type.inner() != global_namespace;
  const Entities statics = is_class ? entities_named(info, last, Sought::Value) : Entities();
  if (const auto member = only_one_of(info, find_in_record(info, object.type, last, Sought::Value, statics), last))
    return member->kind == Entity::Kind::Field ? follow(object, member->path, stack_) : value_of(*member, last).value;
  if (const std::optional<MemberPath> base = path_to_named_base(info, object.type, last))
    return follow(object, *base, stack_);
  SpellingSuggester spelling(last);
  for (const Type::Member& member : object.type.members()) spelling.consider(member.name);
  throw Error("{} has no member '{}'{}", object.type.name(), excerpt(last), spelling.suggestion());
}

bool NameFinder::is_variable(std::string_view name) const {
  try {
    const std::optional<Entity> entity = lookup_.find({{std::string(name)}}, Sought::Value);
    return entity && entity->kind != Entity::Kind::Function;
  } catch (const Error&) {
    return true;
  }
}

std::string NameFinder::suggestion_for(std::string_view name) const {
  const DebugInfo& info = stack_.info;
  SpellingSuggester spelling(name);
  const u32 function = info.function_of(from_.scope);
  for (u32 scope = from_.scope; scope != none; scope = scope == function ? none : info.scopes[scope].parent) {
    for (const Variable& variable : info.scopes[scope].variables) spelling.consider(variable.name);
  }
  for (const Scope& scope : info.scopes) {
    if (scope.kind != Scope::Kind::File) continue;
    for (const Variable& variable : scope.variables) {
      spelling.consider(variable.name);
      if (variable.home != global_namespace) spelling.consider(info.qualified(variable.home, variable.name));
    }
  }
  return spelling.suggestion();
}

// The variables around a lambda or a nested function belong to a call further out.
const Frame* NameFinder::frame_in(u32 scope) const {
  const DebugInfo& info = stack_.info;
  const auto is_inside = [&](const Frame& frame) {
    u32 inner = frame.scope;
    while (inner != scope && inner != none && info.scopes[inner].kind == Scope::Kind::Block)
      inner = info.scopes[inner].parent;
    return inner == scope;
  };
  if (frame_ == nullptr || is_inside(*frame_)) return frame_;
  for (size_t index = 0; const Frame* const frame = stack_.at(index); ++index) {
    if (frame->depth >= frame_->depth && is_inside(*frame)) return frame;
  }
  return nullptr;
}

NamedValue NameFinder::value_of(const Entity& entity, const std::string& name) const {
  const DebugInfo& info = stack_.info;
  if (entity.kind == Entity::Kind::Field) return {name, field_of_this(entity, name)};
  if (entity.kind == Entity::Kind::Enumerator) {
    const ValueType own(info, entity.index);
    const bool is_int = !info.types[entity.index].is_scoped && own.size() <= 4;
    return {name, Value::number(is_int ? ValueType::integer(info, 4, true) : own,
                                static_cast<u64>(entity.enumerator->value))};
  }
  if (entity.kind == Entity::Kind::Function) {
    const Scope& function = info.scopes[entity.index];
    Value pointer = Value::number(ValueType::function(info).pointer(), function.start);
    if (function.start == 0) pointer.pieces.clear();
    return {.name = name, .value = pointer, .declared = function.declared, .is_function = true};
  }
  const bool has_frame = is_local(info, entity);
  const Frame* const frame = has_frame ? frame_in(entity.scope) : nullptr;
  NamedValue named = named_value(*entity.variable, frame, stack_);
  if (has_frame && frame == nullptr) named.value.loss = "not in scope at this moment";
  return named;
}

Value NameFinder::field_of_this(const Entity& field, const std::string& name) const {
  const Entities self = lookup_.in_sight("this", Sought::Value);
  const std::optional<Value> pointer =
      self.size() == 1 && self[0].variable != nullptr ? std::optional(value_of(self[0], "this").value) : std::nullopt;
  const std::optional<MemberPath> base =
      pointer ? path_to_base(stack_.info, pointer->type.target(), field.home) : std::nullopt;
  if (!base) throw Error("'{}' is a member of each object; name one, as in object.{}", excerpt(name), excerpt(name));
  return follow(follow(pointer->pointee(stack_), *base, stack_), field.path, stack_);
}

std::optional<NamedValue> NameFinder::find_symbol(const std::string& name) const {
  const auto symbol = stack_.map.symbols.find(name);
  if (symbol == stack_.map.symbols.end()) return std::nullopt;
  const DebugInfo& info = stack_.info;
  const std::optional<u32> origin = info.layout.origin_of(static_cast<u32>(symbol->second));
  const auto declared = stack_.map.declarations.find(name);
  const ValueType type = (origin ? ValueType::function(info) : ValueType(info, 0)).pointer();
  return NamedValue{.name = name,
                    .value = Value::number(type, origin.value_or(symbol->second)),
                    .declared = declared != stack_.map.declarations.end() ? declared->second.source : SourceLine(),
                    .is_function = origin.has_value()};
}

std::vector<NamedValue> locals_of(const Frame& frame, CallStack& stack) {
  const Viewpoint from = NameFinder::viewpoint_of(&frame);
  const u32 function = stack.info.function_of(frame.scope);
  std::vector<NamedValue> locals;
  std::set<std::string_view> taken;
  for (u32 scope = frame.scope; scope != none; scope = scope == function ? none : stack.info.scopes[scope].parent) {
    auto next = locals.begin();
    for (const Variable& variable : stack.info.scopes[scope].variables) {
      // Above its declaration, a variable's name may still mean another.
      const bool is_early =
          from.is_above(variable.declared) && !leads_to(variable, {{variable.name}}, {stack.info, from});
      if (variable.is_listed && !is_early && taken.insert(variable.name).second)
        next = locals.insert(next, named_value(variable, &frame, stack)) + 1;
    }
    for (const Import& import : stack.info.scopes[scope].imports) {
      if (import.kind == Import::Kind::Declaration && !from.is_above(import.declared)) taken.insert(import.name);
    }
  }
  return locals;
}

std::vector<NamedValue> globals_of(CallStack& stack) {
  const DebugInfo& info = stack.info;
  const GlobalSpeller speller(info);
  std::vector<NamedValue> globals;
  for (u32 file = 0; file < info.scopes.size(); ++file) {
    if (info.scopes[file].kind != Scope::Kind::File) continue;
    for (const Variable& variable : info.scopes[file].variables) {
      if (!variable.is_listed) continue;
      NamedValue& global = globals.emplace_back(named_value(variable, nullptr, stack));
      global.name = info.qualified(variable.home, variable.name);
      global.expression = speller.expression_for(variable, file);
    }
  }
  return globals;
}

std::vector<u32> entries_of(const DebugInfo& info, std::string_view function) {
  std::vector<u32> addresses;
  for (const Scope& scope : info.scopes) {
    const bool matches = scope.kind != Scope::Kind::File && is_function_named(info, scope, function);
    if (const std::optional<u32> address = matches ? info.layout.address_of(scope.entry) : std::nullopt)
      addresses.push_back(*address);
  }
  return addresses;
}

}  // namespace curio::c
