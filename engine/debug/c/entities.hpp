// Lists everything in a program of C or C++ that has some name, wherever it is declared.
#pragma once

#include "engine/debug/c/value_type.hpp"

namespace curio::c {

/// The way from a record to one of its members, through base classes and anonymous members.
using MemberPath = std::vector<const Type::Member*>;

/// What a name may stand for.
struct Entity {
  enum class Kind : u8 { Variable, Function, Enumerator, Field, Type, Namespace };

  Kind kind = Kind::Variable;
  u32 scope = none;             ///< The block, the function or the file that declares it, if that is known.
  u32 home = global_namespace;  ///< For a field, this is the class in which `path` starts.
  bool is_external = true;      ///< Whether other files may know it by the same name.
  u32 index = 0;                ///< A function's scope, an enumerator's type, or the index of a type or a namespace.
  const Variable* variable = nullptr;
  const Type::Member* enumerator = nullptr;
  MemberPath path{};
};
using Entities = std::vector<Entity>;

/// What a name must be, by its place in an expression.
enum class Sought : u8 {
  Value,
  Type,
  Qualifier,  ///< It stands before `::`, and so is found as a Namespace even if it is a class or a typedef.
};

/// Returns all entities of a name, except fields. A tagged type of C has a name such as "struct enemy".
Entities entities_named(const DebugInfo& info, std::string_view name, Sought sought);

/// Whether a function or a block declares an entity.
bool is_local(const DebugInfo& info, const Entity& entity);

/// Leaves out the entities that mean the same as an earlier one, as a header's constants do in each file. The result
/// has only the first few.
Entities distinct(const DebugInfo& info, const Entities& entities);

/// Returns the shortest end of a file's path that tells it from the program's other files.
std::string short_name_of_file(const DebugInfo& info, u32 file);

/// Returns the only one of some distinct entities, or nothing if there is none. Throws an Error that lists several.
std::optional<Entity> only_one_of(const DebugInfo& info, const Entities& entities, std::string_view name);

}  // namespace curio::c
