// Whole numbers in place of fractions.

#pragma once

/// Places and speeds count in 256ths of a pixel.
enum { PIXEL = 256 };

static inline int to_pixels(int fine) { return fine >> 8; }

static inline int smaller(int a, int b) { return a < b ? a : b; }
static inline int larger(int a, int b) { return a > b ? a : b; }
static inline int clamp(int value, int least, int most) { return larger(least, smaller(value, most)); }
static inline int magnitude(int value) { return value < 0 ? -value : value; }
static inline int sign(int value) { return (value > 0) - (value < 0); }

static inline int approach(int value, int target, int step) { return clamp(target, value - step, value + step); }

static inline void count_down(int* frames) { *frames -= *frames > 0; }

/// The sine, from -256 to 256. A whole turn is an angle of 128.
static inline int sine(int angle) {
  static const int quarter[] = {0,   13,  25,  38,  50,  62,  74,  86,  98,  109, 121, 132, 142, 152, 162, 172, 181,
                                190, 198, 206, 213, 220, 226, 231, 237, 241, 245, 248, 251, 253, 255, 256, 256};
  const int within_half = angle & 63;
  const int size = quarter[smaller(within_half, 64 - within_half)];
  return angle & 64 ? -size : size;
}

static inline int cosine(int angle) { return sine(angle + 32); }
