#include "engine/toolchain/content/unpacking.hpp"

#include <zlib.h>

#include "engine/base/compression.hpp"
#include "engine/base/error.hpp"
#include "engine/base/text.hpp"

namespace curio {
namespace {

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
