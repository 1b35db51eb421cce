// Sines and directions in whole numbers.

#include "geometry.h"

/// Bhaskara's fraction is within 0.2% of the true value, and needs no table.
int sine(unsigned angle) {
  const unsigned half = TURN / 2;
  const unsigned arch = (angle % half) * (half - angle % half);
  const int size = 4 * CELL * arch / (5 * half * half / 4 - arch);
  return angle % TURN < half ? size : -size;
}

Point direction_of(unsigned angle) { return (Point){sine(angle + TURN / 4), sine(angle)}; }
