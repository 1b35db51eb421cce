// The pests that Wick must stomp on, dash through or dodge.

#pragma once

/// Makes an enemy of each object in the level's map that is named after a species.
void load_enemies(void);
void update_enemies(void);
void draw_enemies(void);
