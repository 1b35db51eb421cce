// Draws the line at the top of the screen, and a sign's text.

#include "status.h"

#include <curio.h>

#include "art.h"
#include "game.h"
#include "hero.h"
#include "lettering.h"
#include "props.h"
#include "queen.h"

void draw_status(void) {
  for (int heart = 0; heart < MOST_HEARTS; ++heart)
    draw_sprite(2 + heart * 12, 1, sprites, heart < hero.hearts ? SPRITE_HEART : SPRITE_LOST_HEART, FLIP_NONE);
  Line line;
  if (game.level_sparks > 0) {
    start_line(&line, "");
    add_number(&line, game.sparks);
    add_text(&line, "/");
    add_number(&line, game.level_sparks);
    draw_sprite(46, 1, sprites, SPRITE_SPARK, FLIP_NONE);
    write_text(62, 6, 1, TEXT_LEFT, line.text, game.sparks == game.level_sparks ? YELLOW : WHITE);
  }
  start_line(&line, "");
  add_time(&line, game.frames / 60);
  draw_sprite(SCREEN_WIDTH - 18, 1, sprites, SPRITE_CLOCK, FLIP_NONE);
  write_text(SCREEN_WIDTH - 18, 6, 1, TEXT_RIGHT, line.text, WHITE);
  draw_queen_health();
}

void draw_sign_text(void) {
  int length = 0;
  while (sign_text[length] != 0) ++length;
  draw_panel(SCREEN_WIDTH / 2, 22, length * 6 + 14, 18);
  write_centred(27, 1, sign_text, WAX);
}
