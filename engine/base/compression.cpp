#include "engine/base/compression.hpp"

#include <zstd.h>

#include <new>

namespace curio {

Compressor::Compressor() : packer_(ZSTD_createCCtx(), ZSTD_freeCCtx), unpacker_(ZSTD_createDCtx(), ZSTD_freeDCtx) {
  if (!packer_ || !unpacker_) throw std::bad_alloc();
}

std::string Compressor::compress(std::string_view bytes, int level) {
  buffer_.resize(std::max(buffer_.size(), ZSTD_compressBound(bytes.size())));
  const size_t size =
      ZSTD_compressCCtx(packer_.get(), buffer_.data(), buffer_.size(), bytes.data(), bytes.size(), level);
  if (ZSTD_isError(size) != 0) throw std::bad_alloc();  // With room enough, nothing else can go wrong.
  return buffer_.substr(0, size);
}

bool Compressor::expand(std::string_view bytes, std::span<char> into) {
  return ZSTD_decompressDCtx(unpacker_.get(), into.data(), into.size(), bytes.data(), bytes.size()) == into.size();
}

}  // namespace curio
