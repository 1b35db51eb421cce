// Base64, which carries bytes in a page and in Tiled's maps.
#pragma once

#include <string>
#include <string_view>

namespace curio {

std::string encode_base64(std::string_view bytes);
/// Decodes Base64, ignoring white space. Throws if anything else is not Base64.
std::string decode_base64(std::string_view text);

}  // namespace curio
