// Touch buttons: arrows {a} {b} {start}

#include <curio.h>

#include "art.h"
#include "game.h"
#include "play.h"
#include "screens.h"

static void update(void) {
  ++game.ticks;
  switch (game.scene) {
    case SCENE_TITLE: update_title(); break;
    case SCENE_PLAYING: update_playing(); break;
    case SCENE_PAUSED: update_paused(); break;
    case SCENE_SNUFFED: update_snuffed(); break;
    case SCENE_CLEARED: update_cleared(); break;
    case SCENE_ENDING: update_ending(); break;
  }
}

static void draw(void) {
  switch (game.scene) {
    case SCENE_TITLE: draw_title(); break;
    case SCENE_PLAYING: draw_playing(); break;
    case SCENE_PAUSED: draw_paused(); break;
    case SCENE_SNUFFED: draw_snuffed(); break;
    case SCENE_CLEARED: draw_cleared(); break;
    case SCENE_ENDING: draw_ending(); break;
  }
}

int main(void) {
  set_clock(30);
  next_frame();
  open_screen(SCREEN_WIDTH, SCREEN_HEIGHT);
  use_palette(palette);
  set_seed(1);
  show_title();
  for (;;) {
    update();
    draw();
    next_frame();
  }
}
