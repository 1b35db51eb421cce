// Draws the hearts, the oil, the keys, the lamps, the score and the latest message.

#include "panel.h"

#include <curio.h>

#include "art.h"
#include "geometry.h"
#include "lettering.h"
#include "maze.h"
#include "player.h"

static void draw_icon(int x, int y, int icon) { draw_sprite(x, y, icon_sheet, icon, FLIP_NONE); }

/// The gauge has a notch for each flare.
static void draw_oil_gauge(int x, int y, unsigned frame) {
  enum { WIDTH = 50 };
  const int filled = player.oil * WIDTH / FULL_OIL;
  const bool is_low = player.oil < FLARE_OIL;
  draw_icon(x, y, ICON_OIL);
  fill_rectangle(x + 11, y + 2, WIDTH + 2, 7, is_low && frame / 16 % 2 ? RED : INK);
  fill_rectangle(x + 12, y + 3, WIDTH, 5, DUSK);
  fill_rectangle(x + 12, y + 3, filled, 5, is_low ? EMBER : AMBER);
  fill_rectangle(x + 12, y + 3, filled, 2, is_low ? AMBER : GOLD);
  for (int oil = FLARE_OIL; oil < FULL_OIL; oil += FLARE_OIL)
    fill_rectangle(x + 12 + oil * WIDTH / FULL_OIL, y + 3, 1, 5, INK);
}

void draw_panel(unsigned frame) {
  const int bottom = SCREEN_HEIGHT - 14;
  for (int heart = 0; heart < MOST_HEARTS; ++heart)
    draw_icon(4 + 11 * heart, bottom - 12, heart < player.hearts ? ICON_HEART : ICON_LOST_HEART);
  draw_oil_gauge(4, bottom, frame);
  if (player.has_gold_key) draw_icon(72, bottom, ICON_GOLD_KEY);
  if (player.has_blue_key) draw_icon(84, bottom, ICON_BLUE_KEY);

  for (int lamp = 0; lamp < maze.lamps; ++lamp)
    draw_icon(4 + 11 * lamp, 4, lamp < maze.lit_lamps ? ICON_LIT_LAMP : ICON_LAMP);
  draw_icon(4, 17, ICON_GEM);
  set_text_style(1, TEXT_LEFT);
  draw_outlined_number(17, 19, player.score, CREAM);
  if (notice.frames > 0) draw_caption(6, 1, notice.text, CREAM);
}
