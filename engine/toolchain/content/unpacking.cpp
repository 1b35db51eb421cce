#include "engine/toolchain/content/unpacking.hpp"

#include <zlib.h>

#include "engine/base/compression.hpp"
#include "engine/base/error.hpp"
#include "engine/base/text.hpp"

namespace curio {
namespace {

constexpr std::string_view base64_digits = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

bool inflate_into(std::string& packed, std::string& bytes) {
  constexpr int either_header = 32;
  z_stream stream{};
  if (inflateInit2(&stream, MAX_WBITS + either_header) != Z_OK) return false;
  stream.next_in = reinterpret_cast<Bytef*>(packed.data());
  stream.avail_in = static_cast<uInt>(packed.size());
  stream.next_out = reinterpret_cast<Bytef*>(bytes.data());
  stream.avail_out = static_cast<uInt>(bytes.size());
  const bool is_whole = inflate(&stream, Z_FINISH) == Z_STREAM_END && stream.avail_out == 0;
  inflateEnd(&stream);
  return is_whole;
}

}  // namespace

std::string encode_base64(std::string_view bytes) {
  std::string text;
  for (size_t at = 0; at < bytes.size(); at += 3) {
    const size_t count = std::min<size_t>(3, bytes.size() - at);
    u32 group = 0;
    for (size_t index = 0; index < count; ++index) group |= u32{static_cast<u8>(bytes[at + index])} << (16 - 8 * index);
    for (size_t index = 0; index < 4; ++index)
      text += index <= count ? base64_digits[group >> (18 - 6 * index) & 63] : '=';
  }
  return text;
}

std::string decode_base64(std::string_view text) {
  std::string bytes;
  size_t bits = 0;
  size_t count = 0;
  for (const char letter : text) {
    if (letter == ' ' || letter == '\t' || letter == '\n' || letter == '=') continue;
    const size_t digit = base64_digits.find(letter);
    if (digit == std::string_view::npos) throw Error("its data is not Base64");
    bits = bits << 6 | digit;
    count += 6;
    if (count >= 8) bytes += static_cast<char>(bits >> (count -= 8));
  }
  return bytes;
}

std::string unpack(std::string bytes, std::string_view method, size_t size) {
  if (method.empty() && bytes.size() == size) return bytes;
  if (!method.empty() && method != "zlib" && method != "gzip" && method != "zstd")
    throw Error("its data is packed with '{}'; in the map's properties, set Tile Layer Format to CSV", excerpt(method));
  std::string unpacked(size, '\0');
  const bool is_whole =
      method == "zstd" ? Compressor().expand(bytes, unpacked) : !method.empty() && inflate_into(bytes, unpacked);
  if (!is_whole) throw Error("its data is damaged, or of another size than the map");
  return unpacked;
}

}  // namespace curio
