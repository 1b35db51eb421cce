// Measures the sound that a session has recorded.
#pragma once

#include <cmath>
#include <numbers>

#include "tests/support/checks.hpp"

namespace curio {

using Sound = std::vector<i16>;

inline Sound recorded_by(const Session& session) {
  constexpr size_t wav_header_size = 44;
  std::string bytes;
  session.soundtrack.value().write(session.now().frame, [&](std::string_view piece) { bytes += piece; });
  Sound sound((bytes.size() - wav_header_size) / 2);
  for (size_t at = 0; at < sound.size(); ++at) sound[at] = load<i16>(&bytes[wav_header_size + 2 * at]);
  return sound;
}

inline std::span<const i16> frames_of(const Sound& sound, size_t first, size_t count = 1) {
  return std::span(sound).subspan(first * samples_in_frame, count * samples_in_frame);
}

/// Measures a frequency from the first and the last rise through zero.
inline double hertz_of(std::span<const i16> sound) {
  std::vector<size_t> rises;
  for (size_t at = 1; at < sound.size(); ++at) {
    if (sound[at - 1] < 0 && sound[at] >= 0) rises.push_back(at);
  }
  return rises.size() < 2
             ? 0
             : static_cast<double>((rises.size() - 1) * sample_rate) / static_cast<double>(rises.back() - rises[0]);
}

inline double hertz_of_note(double note) { return 440 * std::exp2((note - 69) / 12); }

inline int peak_of(std::span<const i16> sound) { return std::max(+std::ranges::max(sound), -std::ranges::min(sound)); }

/// The amplitude of one frequency.
inline double strength_of(std::span<const i16> sound, double hertz) {
  double across = 0;
  double up = 0;
  for (double angle = 0; const i16 sample : sound) {
    across += sample * std::cos(angle);
    up += sample * std::sin(angle);
    angle += 2 * std::numbers::pi * hertz / sample_rate;
  }
  return 2 * std::hypot(across, up) / static_cast<double>(sound.size());
}

inline int largest_jump_in(const Sound& sound) {
  int largest = 0;
  for (size_t at = 1; at < sound.size(); ++at) largest = std::max(largest, std::abs(sound[at] - sound[at - 1]));
  return largest;
}

inline doctest::Approx about(double value, double share) { return doctest::Approx(value).epsilon(share).scale(0); }

}  // namespace curio
