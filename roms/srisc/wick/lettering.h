// Text that stays readable in front of any picture.

#pragma once

/// A line of text that is put together piece by piece.
typedef struct Line {
  char text[56];
  int length;
} Line;

void start_line(Line* line, const char* text);
void add_text(Line* line, const char* text);
void add_number(Line* line, unsigned number);
void add_time(Line* line, int seconds);

/// Like `draw_text`, with a dark outline.
void write_text(int x, int y, int scale, int style, const char* text, int colour);
void write_centred(int y, int scale, const char* text, int colour);

void draw_panel(int middle, int top, int width, int height);

/// Writes a row of a table: a name and its number.
void write_number_row(int middle, int y, const char* name, int number, int colour);
/// Writes a row of a table: "Time", and the minutes and seconds.
void write_time_row(int middle, int y, int seconds);
