#include "engine/programs/formats/debug_entries.hpp"

#include <algorithm>

namespace curio {
namespace {

template <class Record, class Wanted>
constexpr bool is_a = std::is_same_v<std::remove_const_t<Record>, Wanted>;

/// Hands the fields of a record to `visit`, in the order of the file.
template <class R>
void each_field(R& record, auto& visit) {
  using namespace c;
  if constexpr (is_a<R, SourceLine>) visit(record.file, record.line);
  if constexpr (is_a<R, lowering::Effect>) visit(record.flow, record.result);
  if constexpr (is_a<R, lowering::Home>) visit(record.name, record.address);
  if constexpr (is_a<R, lowering::NarrowAccess>) visit(record.address, record.skipped, record.size);
  if constexpr (is_a<R, lowering::Layout>)
    visit(record.starts, record.effects, record.homes, record.link_address, record.end, record.narrow_accesses);
  if constexpr (is_a<R, InstructionInfo>) visit(record.scope, record.unwind_rule, record.statement);
  if constexpr (is_a<R, LineStart>) visit(record.line, record.origin);
  if constexpr (is_a<R, Type::Member>) visit(record.name, record.type, record.value, record.bits);
  if constexpr (is_a<R, Type>)
    visit(record.kind, record.name, record.size, record.target, record.count, record.members);
  if constexpr (is_a<R, c::Operation>) visit(record.code, record.first);
  if constexpr (is_a<R, LocationListEntry>) visit(record.start, record.end, record.expression);
  if constexpr (is_a<R, Variable>)
    visit(record.name, record.type, record.is_parameter, record.declared, record.locations);
  if constexpr (is_a<R, Scope>)
    visit(record.kind, record.parent, record.name, record.entry, record.call, record.variables);
  if constexpr (is_a<R, UnwindRule::Saved>) visit(record.source, record.offset);
  if constexpr (is_a<R, UnwindRule>) visit(record.base, record.offset, record.link, record.saved);
  if constexpr (is_a<R, CallSiteParameter>) visit(record.resume, record.source, record.expression);
  if constexpr (is_a<R, Namespace>) visit(record.name, record.parent, record.is_inline);
  if constexpr (is_a<R, Import>) visit(record.kind, record.name, record.target, record.home, record.declared);
  if constexpr (is_a<R, ArgumentCopy>) visit(record.source, record.location);
  if constexpr (is_a<R, DebugInfo>)
    visit(record.layout, record.instructions, record.line_starts, record.types, record.scopes, record.unwind_rules,
          record.call_site_parameters);
}

/// Hands `visit` the fields of the file's second part, which older cartridges lack and older releases pass over.
void each_field_of_second_part(auto& info, auto& visit) {
  visit(info.namespaces, info.argument_copies);
  for (auto& type : info.types) {
    visit(type.home, type.inner, type.is_reference, type.is_scoped, type.has_variable_length, type.last_index);
    for (auto& member : type.members) visit(member.kind, member.vtable_offset);
  }
  for (auto& scope : info.scopes) {
    visit(scope.home, scope.start, scope.is_external, scope.declared, scope.types, scope.imports);
    for (auto& variable : scope.variables) visit(variable.home, variable.is_external, variable.is_listed);
  }
}

template <class T>
constexpr bool is_list = requires(T list) {
  list.emplace_back();
};

struct InfoWriter {
  void operator()(const auto&... fields) { (write(fields), ...); }

  template <class T>
  void write(const T& field) {
    if constexpr (std::is_scalar_v<T>) {
      put(bytes, field);
    } else if constexpr (is_a<T, std::string>) {
      put_text(bytes, field);
    } else if constexpr (is_list<T>) {
      put(bytes, static_cast<u32>(field.size()));
      for (const auto& item : field) write(item);
    } else {
      each_field(field, *this);
    }
  }

  std::string bytes;
};

struct InfoReader {
  void operator()(auto&... fields) { (read(fields), ...); }

  template <class T>
  void read(T& field) {
    if constexpr (is_a<T, bool>) {
      field = reader.take<u8>() != 0;
    } else if constexpr (std::is_scalar_v<T>) {
      field = reader.take<T>();
    } else if constexpr (is_a<T, std::string>) {
      field = printable(reader.take_text());
    } else if constexpr (is_list<T>) {
      field.clear();
      for (auto count = reader.take<u32>(); count > 0; --count) read(field.emplace_back());
    } else {
      each_field(field, *this);
    }
    if constexpr (is_a<T, SourceLine>)
      is_valid = is_valid && field.file < line_counts.size() && field.line <= line_counts[field.file];
  }

  Reader reader;
  std::span<const size_t> line_counts;
  bool is_valid = true;
};

/// Whether the tables about instructions agree in size, are sorted, and hold only indices that exist.
bool has_valid_code(const c::DebugInfo& info) {
  using namespace c;
  const lowering::Layout& layout = info.layout;
  const auto is_register = [](u8 source) { return source < lowering::first_spare; };
  return layout.starts.size() == info.instructions.size() + 1 && layout.effects.size() == info.instructions.size() &&
         layout.homes.size() == lowering::first_spare && std::ranges::is_sorted(layout.starts) &&
         std::ranges::is_sorted(layout.narrow_accesses, {}, &lowering::NarrowAccess::address) &&
         std::ranges::all_of(info.instructions,
                             [&](const InstructionInfo& instruction) {
                               return (instruction.scope == none || instruction.scope < info.scopes.size()) &&
                                      instruction.unwind_rule < info.unwind_rules.size();
                             }) &&
         std::ranges::all_of(info.unwind_rules, [&](const UnwindRule& unwind_rule) {
           return is_register(unwind_rule.base) && is_register(unwind_rule.link) &&
                  std::ranges::all_of(unwind_rule.saved, is_register, &UnwindRule::Saved::source);
         });
}

/// Whether the scopes form a tree that is not too deep, and every type that is referred to exists.
bool has_valid_names(const c::DebugInfo& info) {
  using namespace c;
  const auto is_type = [&](u32 index) { return index < info.types.size(); };
  std::vector<size_t> depths;
  for (const Scope& scope : info.scopes) {
    const bool has_place = scope.kind == Scope::Kind::File
                               ? scope.parent == none
                               : scope.parent < depths.size() && depths[scope.parent] < deepest_scope;
    if (!has_place || scope.kind > Scope::Kind::Block ||
        !std::ranges::all_of(scope.variables, is_type, &Variable::type) || !std::ranges::all_of(scope.types, is_type))
      return false;
    depths.push_back(scope.parent == none ? 0 : depths[scope.parent] + 1);
  }
  return !info.types.empty() && info.types[0].kind == Type::Kind::Void &&
         std::ranges::all_of(info.types, [&](const Type& type) {
           return type.kind <= Type::Kind::Alias && is_type(type.target) &&
                  std::ranges::all_of(type.members, is_type, &Type::Member::type);
         });
}

/// Whether the namespaces form a tree that is not too deep, and every namespace that is referred to exists.
bool has_valid_namespaces(const c::DebugInfo& info) {
  using namespace c;
  if (info.namespaces.empty() || info.namespaces[0].parent != global_namespace) return false;
  std::vector<size_t> depths{0};
  for (const Namespace& inner : std::span(info.namespaces).subspan(1)) {
    if (inner.parent >= depths.size() || depths[inner.parent] >= deepest_scope) return false;
    depths.push_back(depths[inner.parent] + 1);
  }
  const auto exists = [&](u32 index) { return index < info.namespaces.size(); };
  const auto is_valid = [&](const Import& import) { return exists(import.home) && exists(import.target); };
  return std::ranges::all_of(info.types, [&](const Type& type) { return exists(type.home) && exists(type.inner); }) &&
         std::ranges::all_of(info.scopes, [&](const Scope& scope) {
           return exists(scope.home) && std::ranges::all_of(scope.variables, exists, &Variable::home) &&
                  std::ranges::all_of(scope.imports, is_valid);
         });
}

/// Without the second part, a virtual base is an anonymous member at offset 0, on top of what is really there.
void unplace_virtual_bases(std::vector<c::Type>& types) {
  using namespace c;
  const auto starts_record = [&](const Type::Member& member) {
    return member.value == 0 && (!member.name.empty() || !types[member.type].members.empty());
  };
  for (Type& type : types) {
    const bool is_class = type.kind == Type::Kind::Record && !type.name.starts_with("union");
    if (!is_class || std::ranges::count_if(type.members, starts_record) < 2) continue;
    for (Type::Member& member : type.members) {
      if (member.name.empty() && starts_record(member)) member.kind = Type::Member::Kind::Unplaced;
    }
  }
}

}  // namespace

std::string encode_debug_info(const c::DebugInfo& info) {
  InfoWriter writer;
  writer(info);
  each_field_of_second_part(info, writer);
  return std::move(writer.bytes);
}

c::DebugInfo decode_debug_info(std::string_view bytes, std::span<const size_t> line_counts,
                               std::string_view description) {
  c::DebugInfo info;
  InfoReader reader{{bytes, description}, line_counts};
  reader(info);
  const bool has_second_part = !reader.reader.rest().empty();
  if (has_second_part) each_field_of_second_part(info, reader);
  if (!reader.is_valid || !has_valid_code(info) || !has_valid_names(info) || !has_valid_namespaces(info))
    throw Error("{} is damaged: its source map makes no sense", description);
  if (!has_second_part) unplace_virtual_bases(info.types);
  return info;
}

}  // namespace curio
