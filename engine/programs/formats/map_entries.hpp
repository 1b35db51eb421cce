// Stores a source map as the entries `map.*` of a cartridge, so that a cartridge can be debugged without assembling.
#pragma once

#include "engine/base/entries.hpp"
#include "engine/toolchain/debug_info/source_map.hpp"

namespace curio {

std::string encode_map(const SourceMap& map);
/// Throws if the entries are damaged. No file in the resulting map has a path.
SourceMap decode_map(const Entries& entries, std::string_view description);

}  // namespace curio
