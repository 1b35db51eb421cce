// Reads the functions and blocks of the program's own sources from DWARF, with the names that each declares.
#pragma once

#include "engine/toolchain/compiler/c_sources.hpp"
#include "engine/toolchain/compiler/dwarf_variables.hpp"

namespace curio::c {

class ScopeReader {
 public:
  ScopeReader(DebugInfo& info, SourceSet& sources)
      : library_calls(info.instructions.size()), info_(info), sources_(sources) {}

  void read_unit(const DwarfEntry& unit);
  /// Ties the units together, and adds the declarations of their functions and global variables to a map that already
  /// has its symbols. Call it after the last `read_unit`.
  void finish(SourceMap& map, const ThreadLocals& thread_locals);

  /// For each instruction from a library's inline function, such as those of curio.h: the line that called it.
  std::vector<SourceLine> library_calls;

 private:
  void read_children(const DwarfEntry& entry, u32 scope);
  void read_scope(const DwarfEntry& entry, u32 parent);
  void read_child(const DwarfEntry& entry, u32 scope);
  /// Reads what an inlined function or a constructor has only once for all its copies, such as static variables.
  void read_shared_names(const DwarfEntry& copy, u32 scope);
  /// Reads the lambdas and the functions of local classes inside a function that has no code of its own.
  void read_inner_functions(const DwarfEntry& entry, u32 file);
  void read_import(const DwarfEntry& entry, u32 scope);
  /// Searches a function's text for the `using` or the alias that has a name, since GCC gives each of them the
  /// function's last line. Returns line 0 if there is none.
  SourceLine line_that_imports(std::string_view name, SourceLine first, SourceLine last) const;
  void read_call(const DwarfEntry& entry);
  /// Returns the indices of the instructions that an entry covers.
  std::vector<u32> instructions_of(const DwarfEntry& entry) const;
  SourceLine line_of(const DwarfEntry& entry, unsigned file, unsigned line);
  SourceLine declared_line_of(const DwarfEntry& entry);

  DebugInfo& info_;
  SourceSet& sources_;
  NamespaceReader namespaces_{info_.namespaces};
  TypeReader types_{info_.types, namespaces_};
  VariableReader variables_{info_, types_, namespaces_};
  size_t depth_ = 0;
  Dwarf_Files* files_ = nullptr;
};

}  // namespace curio::c
