// Captions, numbers and the lines of tables.

#pragma once

/// Draws centred text, with an outline that keeps it readable over any wall.
void draw_caption(int y, int scale, const char* text, int colour);
void draw_outlined_number(int x, int y, int number, int colour);
/// Draws a line of a table in the middle of the screen.
void draw_tally(int y, const char* label, int number, int colour);
