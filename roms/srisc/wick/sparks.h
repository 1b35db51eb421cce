// The sparks that Wick collects, which are tiles of the map.

#pragma once

/// Collects the sparks that the hero touches.
void take_sparks(void);
void draw_sparks(void);
