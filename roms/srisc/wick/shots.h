// Snowballs and the Queen's dust.

#pragma once

/// Does nothing if too many shots are flying already.
void add_shot(int sprite, int x, int y, int speed_x, int speed_y, int weight);
void clear_shots(void);
void update_shots(void);
void draw_shots(void);
