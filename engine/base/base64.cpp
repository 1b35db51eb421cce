#include "engine/base/base64.hpp"

#include <algorithm>

#include "engine/base/error.hpp"
#include "engine/base/numbers.hpp"

namespace curio {
namespace {

constexpr std::string_view base64_digits = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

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

}  // namespace curio
