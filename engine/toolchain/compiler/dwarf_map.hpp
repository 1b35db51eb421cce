// Builds a C program's source map from the DWARF and the symbols of its linked file.
#pragma once

#include "engine/toolchain/compiler/c_sources.hpp"
#include "engine/toolchain/compiler/elf_file.hpp"

namespace curio::c {

/// Fills in the lines, the names and `SourceMap::c` for a linked program.
void add_debug_info(SourceMap& map, const ElfFile& file, lowering::Layout layout, bool is_optimised,
                    SourceSet& sources);

}  // namespace curio::c
