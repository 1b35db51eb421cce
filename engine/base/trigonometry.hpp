// Sines and arc tangents for the arithmetic unit, made from IEEE 754's basic operations. Hosts' maths libraries differ
// in their last bits. Recordings depend on every bit of these, so the order of their operations must never change.
#pragma once

#include "engine/base/numbers.hpp"

namespace curio {

constexpr double half_turn = 3.141592653589793;
constexpr double degrees_in_radian = 180 / half_turn;

/// These take radians. Their results have far more good bits than a float can hold.
double sine(float angle);
double cosine(float angle);
/// Exact wherever the result is 0, a half or 1.
double sine_of_degrees(i64 degrees);
/// The angle of the point x, y in radians, with the special cases of C's `atan2`.
double arc_tangent(double y, double x);

}  // namespace curio
