// The map, which fills in with what the keeper has seen.

#pragma once

void clear_chart(void);
/// Adds some of what the keeper sees to the map. Call it in each frame.
void explore(unsigned frame);

void draw_corner_chart(unsigned frame);
void draw_whole_chart(unsigned frame);
