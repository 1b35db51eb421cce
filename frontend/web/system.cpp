// What the core leaves to a system, or takes from libraries that there is no WebAssembly build of.

#define STB_IMAGE_IMPLEMENTATION
#define STBI_ONLY_PNG
#define STBI_NO_STDIO
#define STBI_NO_LINEAR
#define STBI_NO_FAILURE_STRINGS
#include <stb_image.h>

#include <algorithm>
#include <cstdint>
#include <cstring>

#include "engine/base/compression.hpp"
#include "engine/hardware/machine/region.hpp"

// The C library's, which in WebAssembly only moves a pointer.
extern "C" void* sbrk(std::intptr_t) noexcept;  // NOLINT(readability-redundant-declaration,readability-named-parameter)

namespace curio {

// Memory beyond the end of the heap is zeros, and costs a browser nothing until it is touched. `calloc` would touch all
// of it, which for a disk is 256 MiB.
Zeros make_zeros(size_t size) {
  const auto heap_end = reinterpret_cast<std::uintptr_t>(sbrk(0));
  Zeros bytes(static_cast<u8*>(std::malloc(size)), std::free);
  if (!bytes) throw std::bad_alloc();
  const auto start = reinterpret_cast<std::uintptr_t>(bytes.get());
  std::memset(bytes.get(), 0, std::min<size_t>(size, heap_end - std::min(start, heap_end)));
  return bytes;
}

// Only snapshots come here, and they never leave the page, so they go without zstd.
Compressor::Compressor() : packer_(nullptr, nullptr), unpacker_(nullptr, nullptr) {}

// NOLINTBEGIN(readability-convert-member-functions-to-static)
std::string Compressor::compress(std::string_view bytes, int /*level*/) { return std::string(bytes); }

bool Compressor::expand(std::string_view bytes, std::span<char> into) {
  if (bytes.size() == into.size()) std::ranges::copy(bytes, into.begin());
  return bytes.size() == into.size();
}
// NOLINTEND(readability-convert-member-functions-to-static)

}  // namespace curio
