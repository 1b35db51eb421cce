#pragma once

#include "engine/base/entries.hpp"
#include "engine/toolchain/debug_info/c_debug_info.hpp"

namespace curio {

/// The entry `map.c` of docs/formats.md.
std::string encode_debug_info(const c::DebugInfo& info);
/// Whatever it returns is safe to index by. `line_counts` are those of the map's files.
c::DebugInfo decode_debug_info(std::string_view bytes, std::span<const size_t> line_counts, std::string_view subject);

}  // namespace curio
