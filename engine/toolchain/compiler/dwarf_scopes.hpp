// Reads the functions, blocks and variables of the program's own sources from DWARF.
#pragma once

#include "engine/toolchain/compiler/c_sources.hpp"
#include "engine/toolchain/compiler/dwarf_types.hpp"

namespace curio::c {

class ScopeReader {
 public:
  ScopeReader(DebugInfo& info, SourceSet& sources)
      : library_calls(info.instructions.size()), info_(info), sources_(sources), types_(info.types) {}

  void read_unit(const DwarfEntry& unit);
  /// Adds the variables that the units only declare, such as sheets and tunes. Call it after the last `read_unit`.
  void add_externals(const std::map<std::string, i64, std::less<>>& addresses);

  /// For each instruction from a library's inline function, such as those of curio.h: the line that called it.
  std::vector<SourceLine> library_calls;
  /// Where each function and global variable is declared.
  std::map<std::string, SourceLine> declarations;

 private:
  void read_children(const DwarfEntry& entry, u32 scope);
  void read_scope(const DwarfEntry& entry, u32 parent);
  void read_variable(const DwarfEntry& entry, u32 scope);
  void read_call(const DwarfEntry& entry);
  /// Returns the indices of the instructions that an entry covers.
  std::vector<u32> instructions_of(const DwarfEntry& entry) const;
  SourceLine line_of(const DwarfEntry& entry, unsigned file, unsigned line);

  DebugInfo& info_;
  SourceSet& sources_;
  TypeReader types_;
  size_t depth_ = 0;
  Dwarf_Files* files_ = nullptr;
  std::map<std::string, std::pair<DwarfEntry, SourceLine>> externals_;
};

}  // namespace curio::c
