#pragma once

#include "engine/toolchain/compiler/c_sources.hpp"
#include "engine/toolchain/compiler/dwarf_types.hpp"

namespace curio::c {

/// Reads the functions, blocks and variables of the program's own sources.
class ScopeReader {
 public:
  ScopeReader(DebugInfo& info, SourceSet& sources)
      : library_calls(info.instructions.size()), info_(info), sources_(sources), types_(info.types) {}

  void read_unit(const Entry& unit);
  /// Call last. Adds the variables that the units only declare, such as sheets and tunes.
  void add_externals(const std::map<std::string, i64, std::less<>>& addresses);

  /// For each instruction from a library's inline function, such as those of curio.h: the line that called it.
  std::vector<SourceLine> library_calls;
  /// Of functions and global variables.
  std::map<std::string, SourceLine> declarations;

 private:
  void read_children(const Entry& entry, u32 scope);
  void read_scope(const Entry& entry, u32 parent);
  void read_variable(const Entry& entry, u32 scope);
  void read_call(const Entry& entry);
  /// The indices of its instructions.
  std::vector<u32> instructions_of(const Entry& entry) const;
  SourceLine line_of(const Entry& entry, unsigned file, unsigned line);

  DebugInfo& info_;
  SourceSet& sources_;
  TypeReader types_;
  size_t depth_ = 0;
  Dwarf_Files* files_ = nullptr;
  std::map<std::string, std::pair<Entry, SourceLine>> externals_;
};

}  // namespace curio::c
