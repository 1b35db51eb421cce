#include "engine/toolchain/content/sampling.hpp"

#include <algorithm>

#include "engine/base/entries.hpp"
#include "engine/base/error.hpp"
#include "engine/base/trigonometry.hpp"

namespace curio {
namespace {

/// A low-pass filter reaches this many points of its output to each side.
constexpr i64 filter_reach = 8;
/// The filter's weights are listed for this many steps from one point to the next, so that a step is a degree.
constexpr i64 steps_in_point = 180;
constexpr int step_fraction_bits = 24;

/// Returns the weights of a windowed sinc, from its middle outwards.
std::vector<i64> filter_weights() {
  constexpr i64 count = filter_reach * steps_in_point;
  constexpr double whole_weight = 1 << 16;
  std::vector<i64> weights{static_cast<i64>(whole_weight)};
  for (i64 degrees = 1; degrees <= count; ++degrees) {
    const double sinc = sine_of_degrees(degrees) * degrees_in_radian / static_cast<double>(degrees);
    const double window = 1 - static_cast<double>(degrees * degrees) / (count * count);
    weights.push_back(static_cast<i64>(whole_weight * sinc * window * window));
  }
  return weights;
}

/// Returns the same sound in fewer points, without the tones that are too high for them.
std::vector<i16> resampled(const std::vector<i16>& points, i64 new_length) {
  const i64 length = std::ssize(points);
  const auto inside = [&](i64 index) -> i64 {
    return points[static_cast<size_t>(std::clamp<i64>(index, 0, length - 1))];
  };
  // Past each end the sound goes on with the slope that it had there, so that the ends of a loop still meet.
  const auto level_at = [&](i64 index) {
    if (index >= 0 && index < length) return inside(index);
    const i64 end = index < 0 ? 0 : length - 1;
    return 2 * inside(end) - inside(2 * end - index);
  };
  const std::vector<i64> weights = filter_weights();
  const auto weight_at = [&](i64 distance) -> i64 {
    const auto step = static_cast<size_t>(distance >> step_fraction_bits);
    if (step + 1 >= weights.size()) return 0;
    const i64 fraction = distance % (1 << step_fraction_bits);
    return weights[step] + ((weights[step + 1] - weights[step]) * fraction >> step_fraction_bits);
  };

  const i64 spacing = (new_length * steps_in_point << step_fraction_bits) / length;  // From one old point to the next.
  const i64 reach = filter_reach * length / new_length + 1;
  std::vector<i16> result;
  for (i64 at = 0; at < new_length; ++at) {
    const i64 middle = at * length / new_length;
    const i64 past_middle = at * length % new_length * spacing / new_length;
    i64 sum = 0;
    i64 total_weight = 0;
    for (i64 offset = -reach; offset <= reach; ++offset) {
      const i64 weight = weight_at(std::abs(offset * spacing - past_middle));
      sum += weight * level_at(middle + offset);
      total_weight += weight;
    }
    result.push_back(clamped_level(static_cast<i32>(sum / total_weight)));
  }
  return result;
}

}  // namespace

void SampleQuality::set_bits(i64 count) {
  if (count != 8 && count != 16) throw Error("a sample has 8 or 16 bits, not {}", count);
  bits = static_cast<u32>(count);
}

std::string sample_bytes(const SoundFile& sound, SampleQuality quality) {
  Sample sample{.rate = std::min(sound.rate, quality.rate)};
  const auto scaled = [&](u64 count) { return static_cast<u32>((count * sample.rate + sound.rate / 2) / sound.rate); };
  sample.length = std::max(scaled(sound.points.size()), 1U);
  if (scaled(sound.loop_start) < scaled(sound.loop_end)) {
    sample.loop_start = scaled(sound.loop_start);
    sample.loop_end = scaled(sound.loop_end);
  }
  const std::vector<i16> points = sample.rate < sound.rate ? resampled(sound.points, sample.length) : sound.points;
  const bool has_8_bits = std::ranges::all_of(sound.points, [](i16 level) { return level % 256 == 0; });
  sample.bits = has_8_bits ? 8 : quality.bits;

  std::string bytes = sample.header();
  for (const i16 level : points) {
    if (sample.bits == 16) {
      put(bytes, level);
    } else {
      bytes += static_cast<char>(std::min((level + 128) >> 8, 127));
    }
  }
  return bytes;
}

}  // namespace curio
