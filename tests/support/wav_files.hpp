// Makes WAV files for the tests of samples.
#pragma once

#include <bit>
#include <cmath>
#include <numbers>
#include <vector>

#include "engine/base/entries.hpp"

namespace curio {

/// Returns a sine wave, whose points run from -`peak` to `peak`.
inline std::vector<double> sine_wave(double hertz, double seconds, u32 rate, double peak = 0.5, double degrees = 0) {
  std::vector<double> points(static_cast<size_t>(std::lround(seconds * rate)));
  for (double at = 0; double& level : points)
    level = peak * std::sin(2 * std::numbers::pi * (hertz * at++ / rate + degrees / 360));
  return points;
}

inline std::string riff_chunk(std::string_view name, std::string_view contents) {
  std::string bytes(name);
  put_text(bytes, contents);
  return bytes + std::string(contents.size() % 2, '\0');
}

/// Returns the chunk that gives a file loop points. `end` is the point after the loop's last.
inline std::string loop_chunk(u32 start, u32 end) {
  std::string bytes;
  for (const u32 word : {0U, 0U, 0U, 60U, 0U, 0U, 0U, 1U, 0U, 0U, 0U, start, end - 1, 0U, 0U}) put(bytes, word);
  return riff_chunk("smpl", bytes);
}

struct WavFormat {
  u32 rate = 44'100;
  u32 bits = 16;
  u32 channels = 1;
  bool is_float = false;
  bool is_extensible = false;
  std::string before{};  ///< Chunks before the points, and after them.
  std::string after{};
};

/// `points` run from -1 to 1, with those of all channels in turn.
inline std::string wav_file(const std::vector<double>& points, const WavFormat& format = {}) {
  const u32 encoding = format.is_float ? 3 : 1;
  const u32 group_size = format.channels * format.bits / 8;
  std::string header;
  for (const u32 word : {(format.is_extensible ? 0xFFFE : encoding) | format.channels << 16, format.rate,
                         format.rate * group_size, group_size | format.bits << 16})
    put(header, word);
  if (format.is_extensible) {
    for (const u32 word : {22 | format.bits << 16, 0U, encoding, 0x0010'0000U, 0xAA00'0080U, 0x719B'3800U})
      put(header, word);
  }
  std::string data;
  for (const double level : points) {
    if (!format.is_float) {
      const double top = std::ldexp(1, static_cast<int>(format.bits) - 1);
      const auto number = static_cast<u64>(std::llround(std::min(level * top, top - 1)));
      append_number(data, format.bits == 8 ? number + 128 : number, format.bits / 8);
    } else if (format.bits == 32) {
      put(data, std::bit_cast<u32>(static_cast<float>(level)));
    } else {
      put(data, std::bit_cast<u64>(level));
    }
  }
  return riff_chunk("RIFF",
                    "WAVE" + riff_chunk("fmt ", header) + format.before + riff_chunk("data", data) + format.after);
}

}  // namespace curio
