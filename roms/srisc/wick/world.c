// The order in which the parts of a level are loaded, moved and drawn.

#include "world.h"

#include <curio.h>

#include "art.h"
#include "backdrop.h"
#include "camera.h"
#include "candle.h"
#include "enemies.h"
#include "game.h"
#include "hero.h"
#include "levels.h"
#include "light.h"
#include "numbers.h"
#include "particles.h"
#include "props.h"
#include "queen.h"
#include "shots.h"
#include "sparks.h"

void return_to_checkpoint(void) {
  place_hero(checkpoint_x, checkpoint_y);
  place_camera();
  game.freeze = 0;
  sign_text = 0;
  clear_shots();
  clear_particles();
  load_queen();
  play_music(level->music);
  enter_scene(SCENE_PLAYING);
}

void start_level(int number) {
  level = &levels[number];
  restore_tiles(level->map);
  game.level = number;
  game.sparks = game.frames = 0;
  game.level_sparks = count_tiles(level->map, LAYER_SPARKS, 0, 0, level->map->width, level->map->height);
  load_props();
  load_enemies();
  const MapObject* start = find_object(level->map, "start", 0);
  checkpoint_x = (start->x + TILE / 2) * PIXEL;
  checkpoint_y = (start->y + start->height) * PIXEL;
  return_to_checkpoint();
}

void update_effects(void) {
  ++game.world_ticks;
  count_down(&game.shake);
  update_particles();
}

void update_world(void) {
  if (game.freeze > 0) {
    --game.freeze;
    note_presses();
    return;
  }
  update_effects();
  update_hero();
  update_props();
  take_sparks();
  update_enemies();
  update_queen();
  update_shots();
  update_camera();
  if (to_pixels(hero.y) > level->map->height + (level->has_water ? 0 : TILE)) hero.hearts = 0;
}

static void draw_water(void) {
  const int y = level->map->height - TILE;
  for (int x = (camera.x & -TILE) - ((game.world_ticks >> 2) & (TILE - 1)); x < camera.x + SCREEN_WIDTH; x += TILE)
    draw_sprite(x, y, level->map->sheet, TILE_WATER, FLIP_NONE);
}

int hero_screen_x(void) { return to_pixels(hero.x) - camera.x; }
int hero_screen_y(void) { return smaller(to_pixels(hero.y) - camera.y - 14, SCREEN_HEIGHT); }

void draw_world(void) {
  const Map* map = level->map;
  draw_backdrop(level->look, camera.x, map->height - SCREEN_HEIGHT - camera.y, game.world_ticks);
  set_camera(camera.x, camera.y - (game.shake & 2));
  draw_layer(0, 0, map, LAYER_SCENERY);
  if (level->has_water) draw_water();
  for (int layer = LAYER_LEDGES; layer <= LAYER_WEBS; ++layer) draw_layer(0, 0, map, layer);
  draw_props();
  // His light shrinks as he loses hearts.
  if (hero.hearts > 0)
    draw_glow(hero_screen_x(), hero_screen_y(), 15 + 4 * hero.hearts + ((game.world_ticks >> 3) & 1));
  draw_sparks();
  draw_enemies();
  draw_queen();
  draw_shots();
  draw_particles();
  draw_hero();
  set_camera(0, 0);
  draw_weather(level->look, camera.x, camera.y, game.world_ticks);
}
