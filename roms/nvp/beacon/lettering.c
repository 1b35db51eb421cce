// Draws text. An outline is the same text in ink, a pixel off in each direction.

#include "lettering.h"

#include <curio.h>

#include "art.h"
#include "geometry.h"

void draw_caption(int y, int scale, const char* text, int colour) {
  set_text_style(scale, TEXT_CENTRED);
  for (int down = -1; down <= 1; ++down) {
    for (int across = -1; across <= 1; ++across) draw_text(MIDDLE + across, y + down, text, INK);
  }
  draw_text(MIDDLE, y, text, colour);
}

void draw_outlined_number(int x, int y, int number, int colour) {
  for (int down = -1; down <= 1; ++down) {
    for (int across = -1; across <= 1; ++across) draw_number(x + across, y + down, number, INK);
  }
  draw_number(x, y, number, colour);
}

void draw_tally(int y, const char* label, int number, int colour) {
  set_text_style(1, TEXT_LEFT);
  draw_text(MIDDLE - 60, y, label, MIST);
  set_text_style(1, TEXT_RIGHT);
  draw_number(MIDDLE + 60, y, number, colour);
}
