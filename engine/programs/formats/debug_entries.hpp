// Stores the debug information of a program in C as the cartridge's entry `map.c`, which docs/formats.md describes.
#pragma once

#include "engine/base/entries.hpp"
#include "engine/toolchain/debug_info/c_debug_info.hpp"

namespace curio {

std::string encode_debug_info(const c::DebugInfo& info);
/// Throws if the bytes are damaged, so every index in the result is safe to use. `line_counts` holds the number of
/// lines in each of the source map's files.
c::DebugInfo decode_debug_info(std::string_view bytes, std::span<const size_t> line_counts,
                               std::string_view description);

}  // namespace curio
