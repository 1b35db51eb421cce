// Steer the hero to the coin with the arrow keys. Curio restarts the game whenever you save this file or sprites.png.
// The manual's page "C" has all that a game can draw, play and save.

#include <curio.h>

SHEET(sprites, "sprites.png", 8, 8);
TUNE(chime, "pulse duty=25 b5/32 sustain=0 decay=14 e6/8");

enum { WIDTH = 160, HEIGHT = 96, SIZE = 8 };
enum { HERO = 0, COIN = 2 };  // Sprites count from the top left of sprites.png.

typedef struct {
  int x, y;
} Place;

static Place hero = {40, 44};
static Place coin = {112, 44};
static int score;

static void update(void) {
  if (get_held(PAD_LEFT) && hero.x > 0) --hero.x;
  if (get_held(PAD_RIGHT) && hero.x < WIDTH - SIZE) ++hero.x;
  if (get_held(PAD_UP) && hero.y > 0) --hero.y;
  if (get_held(PAD_DOWN) && hero.y < HEIGHT - SIZE) ++hero.y;

  if (get_distance(hero.x, hero.y, coin.x, coin.y) < SIZE - 1) {
    ++score;
    play_effect(chime);
    coin.x = get_random(WIDTH - SIZE);
    coin.y = get_random(HEIGHT - SIZE);
  }
}

static void draw(void) {
  clear_screen(COLOUR_NAVY);
  draw_sprite(coin.x, coin.y, sprites, COIN, FLIP_NONE);
  draw_sprite(hero.x, hero.y, sprites, HERO, FLIP_NONE);
  draw_text(2, 2, "Coins", COLOUR_WHITE);
  draw_number(38, 2, score, COLOUR_YELLOW);
}

int main(void) {
  open_screen(WIDTH, HEIGHT);
  for (;;) {
    update();
    draw();
    next_frame();
  }
}
