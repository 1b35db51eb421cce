// Compression with zstd, for snapshots and save states.
#pragma once

#include <memory>
#include <span>
#include <string>
#include <string_view>

struct ZSTD_CCtx_s;
struct ZSTD_DCtx_s;

namespace curio {

/// Keeps zstd's working memory between calls.
class Compressor {
 public:
  // Two levels for `compress`.
  static constexpr int fast = -1;
  static constexpr int small = 3;

  Compressor();

  std::string compress(std::string_view bytes, int level);
  /// Returns false unless the bytes expand to exactly fill `into`.
  bool expand(std::string_view bytes, std::span<char> into);

 private:
  std::unique_ptr<ZSTD_CCtx_s, size_t (*)(ZSTD_CCtx_s*)> packer_;
  std::unique_ptr<ZSTD_DCtx_s, size_t (*)(ZSTD_DCtx_s*)> unpacker_;
  std::string buffer_;
};

}  // namespace curio
