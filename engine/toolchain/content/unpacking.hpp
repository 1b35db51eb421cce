#pragma once

#include <string>
#include <string_view>

namespace curio {

std::string encode_base64(std::string_view bytes);
/// White space is ignored. Throws if anything else is not Base64.
std::string decode_base64(std::string_view text);

/// `method` is "zlib", "gzip", "zstd" or nothing. Throws unless the result has exactly `size` bytes.
std::string unpack(std::string bytes, std::string_view method, size_t size);

}  // namespace curio
