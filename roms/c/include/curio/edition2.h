// The names that edition 2 adds. curio.h includes this if CURIO_EDITION is 2.

#ifndef CURIO_EDITION2_H
#define CURIO_EDITION2_H

#include <curio/card.h>
#include <curio/edition2/drawing.h>
#include <curio/edition2/input.h>
#include <curio/edition2/maps.h>
#include <curio/edition2/sound.h>

/// DATA(level, "file.bin"): the file's bytes as `const unsigned char level[]`, and their count as `level_size`. A zero
/// follows them, so that a text file can serve as a string.
#define DATA(name, file) CURIO_DATA_FILE(name, file)

// Angles are in degrees. 0 points to the right, and 90 down the screen.

/// The length times the angle's sine, rounded: how far down a line of that angle and length reaches.
CURIO_INLINE int get_sine(int degrees, int length) { return CURIO_CALCULATE(13, degrees, length); }
/// The length times the angle's cosine, rounded: how far to the right a line of that angle and length reaches.
CURIO_INLINE int get_cosine(int degrees, int length) { return CURIO_CALCULATE(14, degrees, length); }
/// The angle from 0, 0 to x, y, from 0 to 359.
CURIO_INLINE int get_angle(int x, int y) { return CURIO_CALCULATE(15, x, y); }
/// The square root, rounded down. It is 0 for a negative number.
CURIO_INLINE int get_square_root(int number) { return CURIO_CALCULATE(12, number, 0); }

/// Stores what NVP's disk has been given. The result is 0 if the next run will find it, or if there is no disk.
CURIO_INLINE int flush_disk(void) { return CURIO_RESULT(CURIO_COMMAND_0(43)); }

#endif
