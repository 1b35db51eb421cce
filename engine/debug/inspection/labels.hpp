// Describes addresses by their nearest labels.
#pragma once

#include <string>

#include "engine/toolchain/debug_info/source_map.hpp"

namespace curio {

/// Returns "name" or "name+3" for the nearest label at or before an address, or "" if no label is near.
std::string label_near(const Labels& labels, u32 address);
/// Returns the nearest label without its local part or its offset: "draw" for "draw.row+3".
std::string routine_near(const Labels& labels, u32 address);
/// Returns the routine of the code at an address, or "" if the nearest routine is in another file than that code.
std::string routine_at(const SourceMap& map, const Placement& code, u32 address);

}  // namespace curio
