// A level with all that is in it: starting it, moving it on by a frame, and drawing it.

#pragma once

void start_level(int number);
/// Sparks stay taken and enemies stay beaten, but the Queen recovers.
void return_to_checkpoint(void);

/// Moves only what is for show: the animations, the shaking and the particles.
void update_effects(void);
void update_world(void);

void draw_world(void);
int hero_screen_x(void);
int hero_screen_y(void);
