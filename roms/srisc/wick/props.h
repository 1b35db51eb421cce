// What stands in a level and does no harm: lanterns, signs, springs, platforms and the beacon at the end.

#pragma once

#include <stdbool.h>

/// Where the hero comes back after he is snuffed out.
extern int checkpoint_x, checkpoint_y;
extern const char* sign_text;  ///< The text of the sign at which the hero stands, or null.
extern bool is_beacon_guarded;

/// Makes a prop of each object in the level's map that is named after a kind of prop.
void load_props(void);
void update_props(void);
void draw_props(void);

/// Lets one ember rise from the beacon.
void add_beacon_ember(int colour);
