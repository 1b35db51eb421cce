#include "engine/base/trigonometry.hpp"

#include <algorithm>
#include <array>
#include <cmath>

namespace curio {
namespace {

constexpr double quarter_turn = half_turn / 2;
constexpr double eighth_turn = half_turn / 4;

// Taylor series, as the factors of 1, x^2, x^4 and so on. Each is long enough for a double.

/// 1 / first!, -1 / (first + 2)!, 1 / (first + 4)!, ...
constexpr std::array<double, 9> over_factorials(int first) {
  std::array<double, 9> factors{};
  double divisor = 1;
  for (double& factor : factors) {
    factor = 1 / divisor;
    divisor *= -(first + 1) * (first + 2);
    first += 2;
  }
  return factors;
}

constexpr auto cosine_series = over_factorials(0);
constexpr auto sine_series = over_factorials(1);
/// 1, -1 / 3, 1 / 5, ...
constexpr auto arc_tangent_series = [] {
  std::array<double, 20> factors{};
  for (size_t term = 0; term < factors.size(); ++term)
    factors[term] = (term % 2 == 0 ? 1 : -1) / static_cast<double>(2 * term + 1);
  return factors;
}();

double sum_of_series(const auto& factors, double x) {
  double sum = 0;
  for (size_t term = factors.size(); term-- > 0;) sum = sum * (x * x) + factors[term];
  return sum;
}

/// An angle as whole quarter turns, and a rest of at most an eighth of a turn either way.
struct ReducedAngle {
  u64 quarters;
  double rest;
};

double sine_of_reduced(ReducedAngle angle) {
  const auto [quarters, rest] = angle;
  const double value = quarters % 2 == 0 ? rest * sum_of_series(sine_series, rest) : sum_of_series(cosine_series, rest);
  return quarters % 4 < 2 ? value : -value;
}

/// Divides a finite angle that is not negative by a quarter turn, as Payne and Hanek do (1983). Of the bits of 2 / pi,
/// the early ones only add whole turns and the late ones are too small to count, so 96 in between are enough.
ReducedAngle reduced(float angle) {
  if (angle <= eighth_turn) return {0, angle};
  constexpr std::array<u64, 8> two_over_pi{0,          0xA2F9836E, 0x4E441529, 0xFC2757D1,
                                           0xF534DDC0, 0xDB629599, 0x3C439041, 0xFE5163AB};
  const auto bits = load<u32>(&angle);
  const u64 significand = (bits & 0x7FFFFF) | 0x800000;
  const u32 first_bit = (bits >> 23) - 120;  // In the product, this bit of the table is worth two quarters.
  const auto product = [&](u32 word) {
    const u32 index = first_bit / 32 + word;
    return significand * static_cast<u32>((two_over_pi[index] << 32 | two_over_pi[index + 1]) >> (32 - first_bit % 32));
  };
  const u64 quarters = (product(0) << 32) + product(1) + (product(2) >> 32);  // It has 62 bits after the point.
  const u64 whole = (quarters + (u64{1} << 61)) >> 62;
  const auto fraction = static_cast<double>(static_cast<i64>(quarters - (whole << 62)));
  return {whole, (fraction + static_cast<u32>(product(2)) * 0x1p-32) * 0x1p-62 * quarter_turn};
}

/// For a slope from 0 to 1.
double arc_tangent_of_slope(double slope) {
  constexpr double slope_of_sixteenth_turn = 0.41421356237309503;
  if (slope <= slope_of_sixteenth_turn) return slope * sum_of_series(arc_tangent_series, slope);
  const double from_diagonal = (slope - 1) / (slope + 1);
  return eighth_turn + from_diagonal * sum_of_series(arc_tangent_series, from_diagonal);
}

}  // namespace

double sine(float angle) {
  if (!std::isfinite(angle)) return std::numeric_limits<double>::quiet_NaN();
  const double value = sine_of_reduced(reduced(std::abs(angle)));
  return std::signbit(angle) ? -value : value;
}

double cosine(float angle) {
  if (!std::isfinite(angle)) return std::numeric_limits<double>::quiet_NaN();
  const auto [quarters, rest] = reduced(std::abs(angle));
  return sine_of_reduced({quarters + 1, rest});
}

double sine_of_degrees(i64 degrees) {
  const i64 within_turn = (degrees % 360 + 360) % 360;
  if (within_turn % 180 == 30 || within_turn % 180 == 150) return within_turn < 180 ? 0.5 : -0.5;
  const i64 quarters = (within_turn + 45) / 90;
  return sine_of_reduced(
      {static_cast<u64>(quarters), static_cast<double>(within_turn - 90 * quarters) / degrees_in_radian});
}

double arc_tangent(double y, double x) {
  if (std::isnan(y) || std::isnan(x)) return std::numeric_limits<double>::quiet_NaN();
  const double shorter = std::min(std::abs(x), std::abs(y));
  const double longer = std::max(std::abs(x), std::abs(y));
  double angle = 0;
  if (longer != 0) angle = arc_tangent_of_slope(std::isinf(shorter) ? 1 : shorter / longer);
  if (std::abs(y) > std::abs(x)) angle = quarter_turn - angle;
  if (std::signbit(x)) angle = half_turn - angle;
  return std::copysign(angle, y);
}

}  // namespace curio
