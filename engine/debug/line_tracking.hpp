// Follows lines and addresses through an edit of the source, so that breakpoints and stops keep their places.
#pragma once

#include "engine/toolchain/debug_info/source_map.hpp"

namespace curio {

/// Returns where a line of the old source is in the new source. If its file is gone, the file is one past the last.
SourceLine follow_line(const SourceMap& old_map, const SourceMap& new_map, SourceLine line);
/// Returns where an instruction is in the new code, or else the start of its line, or nothing if that line has no code.
std::optional<u32> follow_address(const SourceMap& old_map, const SourceMap& new_map, u32 address);

}  // namespace curio
