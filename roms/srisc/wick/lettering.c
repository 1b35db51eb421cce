// Puts lines of text together, and draws them with outlines and in panels.

#include "lettering.h"

#include <curio.h>

#include "art.h"
#include "game.h"
#include "numbers.h"

void add_text(Line* line, const char* text) {
  while (*text != 0) line->text[line->length++] = *text++;
  line->text[line->length] = 0;
}

void start_line(Line* line, const char* text) {
  line->length = 0;
  add_text(line, text);
}

void add_number(Line* line, unsigned number) {
  if (number >= 10) add_number(line, number / 10);
  add_text(line, (char[]){'0' + number % 10, 0});
}

void add_time(Line* line, int seconds) {
  seconds = smaller(seconds, LONGEST_TIME);
  add_number(line, seconds / 60);
  add_text(line, seconds % 60 < 10 ? ":0" : ":");
  add_number(line, seconds % 60);
}

void write_text(int x, int y, int scale, int style, const char* text, int colour) {
  set_text_style(scale, style);
  draw_text(x - 1, y, text, INK);
  draw_text(x + 1, y, text, INK);
  draw_text(x, y - 1, text, INK);
  draw_text(x, y + scale, text, INK);
  draw_text(x + 1, y + 1, text, INK);
  draw_text(x, y, text, colour);
}

void write_centred(int y, int scale, const char* text, int colour) {
  write_text(SCREEN_WIDTH / 2, y, scale, TEXT_CENTRED, text, colour);
}

void draw_panel(int middle, int top, int width, int height) {
  const int left = middle - width / 2;
  fill_rectangle(left - 1, top + 1, width + 2, height - 2, INK);
  fill_rectangle(left + 1, top - 1, width - 2, height + 2, INK);
  fill_rectangle(left, top, width, height, INK);
  fill_rectangle(left + 1, top + 1, width - 2, height - 2, MIDNIGHT);
  draw_rectangle(left + 1, top + 1, width - 2, height - 2, INDIGO);
}

/// Writes a row of a table that is 132 pixels wide.
static void write_row(int middle, int y, const char* name, const Line* value, int colour) {
  write_text(middle - 66, y, 1, TEXT_LEFT, name, LILAC);
  write_text(middle + 66, y, 1, TEXT_RIGHT, value->text, colour);
}

void write_number_row(int middle, int y, const char* name, int number, int colour) {
  Line line;
  start_line(&line, "");
  add_number(&line, number);
  write_row(middle, y, name, &line, colour);
}

void write_time_row(int middle, int y, int seconds) {
  Line line;
  start_line(&line, "");
  add_time(&line, seconds);
  write_row(middle, y, "Time", &line, WHITE);
}
