#pragma once

#include "engine/toolchain/debug_info/source_map.hpp"

/// Places in a source, followed through an edit.
namespace curio {

/// Where a line of the old source is in the new one. If its file is gone, the result names a file beyond the last.
SourceLine follow_line(const SourceMap& old_map, const SourceMap& new_map, SourceLine line);
/// Where an instruction is in the new code, or else the start of its line. Nothing if that has no code.
std::optional<u32> follow_address(const SourceMap& old_map, const SourceMap& new_map, u32 address);

}  // namespace curio
