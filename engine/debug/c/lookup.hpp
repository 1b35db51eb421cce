// The rules by which C and C++ decide what a name means at some place in the source.
#pragma once

#include "engine/debug/c/entities.hpp"
#include "engine/debug/c/qualified_name.hpp"

namespace curio::c {

/// The place from which names are seen.
struct Viewpoint {
  u32 scope = none;
  SourceLine line{};            ///< Variables that are declared below it do not count. Line 0 sees all.
  u32 home = global_namespace;  ///< The namespace around it, if it lies in no function.

  bool is_above(SourceLine other) const { return line.line != 0 && other.file == line.file && other.line > line.line; }
};

class NameLookup {
 public:
  NameLookup(const DebugInfo& info, Viewpoint from) : info_(info), from_(from), file_(info.file_of(from.scope)) {}

  /// Returns what a name means, or else the one thing of that name that the language keeps out of sight, such as a
  /// static variable of another file. Throws an Error if the name may mean several things.
  std::optional<Entity> find(const QualifiedName& name, Sought sought) const;
  /// Returns what a plain name may mean by the rules of the language.
  Entities in_sight(std::string_view name, Sought sought) const;

 private:
  /// A name, and all that has it.
  struct Query {
    std::string_view name;
    Sought sought;
    Entities namesakes;
  };
  /// The names of a namespace that a using-directive nominates count as if `joins` declared them.
  struct Nomination {
    u32 nominated;
    u32 joins;
  };
  using Nominations = std::vector<Nomination>;

  Query query_for(std::string_view name, Sought sought) const;
  Entities unqualified(const Query& query) const;
  /// Looks through the scopes around the viewpoint, from the inside out.
  Entities search_outwards(const Query& query) const;
  Entities search_namespaces(const Query& query, u32 innermost, Nominations& nominations) const;
  Entities qualified(const Query& query, u32 space) const;
  Entities in_block(const Query& query, u32 block) const;
  /// Returns nothing if the namespace is not a class.
  std::optional<Entities> in_class(const Query& query, u32 space) const;
  Entities in_class_of_this(const Query& query, u32 function) const;
  /// Adds what this file knows a namespace to have to `known`, and what only other files give it to `foreign`.
  void add_members(const Query& query, u32 space, Entities& known, Entities& foreign) const;
  void add_imported(const Query& query, const Import& import, Entities& found) const;
  /// Follows the using-directives of a scope that stand in a namespace, and those that they lead to.
  void nominate(u32 scope, u32 space, Nominations& nominations) const;

  /// Whether a namespace is another, or an inline namespace of that.
  bool is_part_of(u32 inner, u32 outer) const;
  bool is_own(const Entity& entity) const;
  bool is_declared_yet(const Entity& entity) const;
  std::span<const Import> imports_of(u32 scope) const;

  const DebugInfo& info_;
  Viewpoint from_;
  u32 file_;
};

/// Returns the File scope of a source, which is named by the end of its path. Throws an Error unless there is just one.
u32 file_named(const DebugInfo& info, std::string_view name);

}  // namespace curio::c
