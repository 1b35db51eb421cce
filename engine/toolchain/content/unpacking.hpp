#pragma once

#include <string>
#include <string_view>

namespace curio {

/// `method` is "zlib", "gzip", "zstd" or nothing. Throws unless the result has exactly `size` bytes.
std::string unpack(std::string bytes, std::string_view method, size_t size);

}  // namespace curio
