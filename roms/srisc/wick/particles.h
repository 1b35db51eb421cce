// Embers, dust and splashes. They are only for show, and touch nothing.

#pragma once

/// The weights of particles.
enum { RISING = -5, WEIGHTLESS = 0, FALLING = 22 };

/// Throws particles out from a point, at up to `speed` across and down.
void add_burst(int x, int y, int count, int speed, int weight, int colour);
void clear_particles(void);
void update_particles(void);
void draw_particles(void);
