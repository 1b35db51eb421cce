// Reads variables from DWARF, and ties together what several units say about one of them.
#pragma once

#include "engine/toolchain/compiler/dwarf_types.hpp"
#include "engine/toolchain/compiler/thread_locals.hpp"

namespace curio::c {

class VariableReader {
 public:
  VariableReader(DebugInfo& info, TypeReader& types, NamespaceReader& namespaces)
      : info_(info), types_(types), namespaces_(namespaces) {}

  /// Adds a variable, a parameter or a template's argument to a scope. `declared` is the entry's line.
  void read(const DwarfEntry& entry, u32 scope, SourceLine declared);
  /// Locates the thread-local variables, and adds a File scope with the variables that the units only declare, such as
  /// sheets and tunes. Call it after the last `read`.
  void finish(const std::map<std::string, i64, std::less<>>& addresses, const ThreadLocals& thread_locals);

 private:
  /// Where a variable is in the debug info.
  struct Slot {
    u32 scope;
    size_t index;
  };
  /// What a private thread-local variable is matched with its symbol by.
  struct PrivateName {
    std::string file_name;
    std::string name;
    bool in_function;
    auto operator<=>(const PrivateName&) const = default;
  };

  Variable& at(Slot slot) { return info_.scopes[slot.scope].variables[slot.index]; }
  void define(const DwarfEntry& entry, u32 scope, Variable variable);
  void add_members_of_anonymous_union(const DwarfEntry& entry, u32 scope, SourceLine declared);
  void locate(const ThreadLocals& thread_locals);
  /// Gives an array without a size one item. Content is declared so, in order that its name is a pointer.
  void give_first_item(u32 type);

  DebugInfo& info_;
  TypeReader& types_;
  NamespaceReader& namespaces_;
  /// By symbol if they are external, and otherwise by the offset of their declaration.
  std::map<std::string, Slot> globals_;
  std::map<std::string, std::pair<DwarfEntry, SourceLine>> declarations_;  ///< By symbol.
  std::map<PrivateName, std::vector<Slot>> unlocated_;                     ///< Any of these may be thread-local.
};

}  // namespace curio::c
