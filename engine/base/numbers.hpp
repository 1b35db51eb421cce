// The short names of integer types, and small helpers for bits and little-endian bytes.
#pragma once

#include <bit>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <limits>

namespace curio {

using u8 = std::uint8_t;
using u16 = std::uint16_t;
using u32 = std::uint32_t;
using u64 = std::uint64_t;
using i8 = std::int8_t;
using i16 = std::int16_t;
using i32 = std::int32_t;
using i64 = std::int64_t;

static_assert(std::endian::native == std::endian::little, "guest memory and stored files are copied as little-endian");

constexpr u64 unlimited = std::numeric_limits<u64>::max();
constexpr size_t kibibyte = 1024;
constexpr size_t mebibyte = 1024 * kibibyte;

constexpr u64 saturating_add(u64 left, u64 right) { return right > unlimited - left ? unlimited : left + right; }

/// Reads the low `bits` of `value` as a two's complement number.
constexpr i32 sign_extend(u32 value, int bits) { return static_cast<i32>(value << (32 - bits)) >> (32 - bits); }

constexpr u32 swap_bytes(u32 value) { return __builtin_bswap32(value); }

/// MurmurHash3's finaliser: each bit of the value stirs every bit of the result.
constexpr u32 scramble(u32 value) {
  value = (value ^ value >> 16) * 0x85EBCA6B;
  value = (value ^ value >> 13) * 0xC2B2AE35;
  return value ^ value >> 16;
}

/// Reads a little-endian value at any alignment.
template <class T>
T load(const void* from) {
  T value;
  std::memcpy(&value, from, sizeof value);
  return value;
}

/// Writes a little-endian value at any alignment.
template <class T>
void store(void* to, const T& value) {
  std::memcpy(to, &value, sizeof value);
}

}  // namespace curio
