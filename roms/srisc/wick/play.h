// The scenes within a level: playing, a pause, being snuffed out, and the tally at the beacon.

#pragma once

void update_playing(void);
void draw_playing(void);

void update_paused(void);
void draw_paused(void);

void update_snuffed(void);
void draw_snuffed(void);

void update_cleared(void);
void draw_cleared(void);
