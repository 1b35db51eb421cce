// What is written over a level while it is played.

#pragma once

/// Draws the hearts, the count of sparks, the clock and the Queen's health.
void draw_status(void);
/// Draws `sign_text`, which must not be null.
void draw_sign_text(void);
