#pragma once

#include "engine/base/entries.hpp"
#include "engine/toolchain/debug_info/source_map.hpp"

namespace curio {

/// A source map as the entries `map.*` of a cartridge, so that debugging one takes no assembling.
std::string encode_map(const SourceMap& map);
/// Throws if they are damaged. No file in the map has a path.
SourceMap decode_map(const Entries& entries, std::string_view subject);

}  // namespace curio
