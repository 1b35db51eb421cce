// Works out from DWARF which namespace or class of C++ declares each name.
#pragma once

#include <unordered_map>

#include "engine/toolchain/compiler/dwarf_entry.hpp"

namespace curio::c {

/// Adds namespaces to a list as they are asked for. All of a unit in C lies in the global namespace.
class NamespaceReader {
 public:
  explicit NamespaceReader(std::vector<Namespace>& namespaces) : namespaces_(namespaces) {}

  /// Notes how a unit's entries are nested. Call it before asking about any of them.
  void add_unit(const DwarfEntry& unit);

  /// Returns the entry in which a name of C++ is first declared.
  std::optional<DwarfEntry> parent_of(const DwarfEntry& entry) const;
  /// Returns the namespace that declares a name. A function's local names count for the function's own namespace.
  u32 home_of(const DwarfEntry& entry);
  /// Returns the namespace that a namespace, a class or an enum forms.
  u32 index_of(const DwarfEntry& entry);

 private:
  std::vector<Namespace>& namespaces_;
  std::unordered_map<Dwarf_Off, DwarfEntry> parents_;
  std::unordered_map<Dwarf_Off, u32> indices_;
  std::map<std::pair<u32, std::string>, u32> shared_;  ///< By parent and name.
  std::vector<size_t> depths_{0};                      ///< How deep each namespace lies.
  size_t open_calls_ = 0;
};

}  // namespace curio::c
