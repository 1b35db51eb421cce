// Decompresses the data of a tile layer in one of Tiled's maps.
#pragma once

#include <string>
#include <string_view>

namespace curio {

/// `method` is "zlib", "gzip", "zstd" or empty. Throws unless the result has exactly `size` bytes.
std::string unpack(std::string bytes, std::string_view method, size_t size);

}  // namespace curio
