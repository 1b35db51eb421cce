// The levels, and the tiles of the one that is being played.
//
// Each map has the tile layers below, in that order. Its objects are named after props (props.h) and enemies
// (enemies.h), and an object's rectangle is the area in which the thing moves.

#pragma once

#include <curio.h>

#include "art.h"
#include "music.h"

enum { LAYER_SCENERY, LAYER_LEDGES, LAYER_THORNS, LAYER_WALLS, LAYER_WEBS, LAYER_SPARKS };

MAP(meadow_map, "meadow.tmx");
MAP(cave_map, "cave.tmx");
MAP(peaks_map, "peaks.tmx");
MAP(harbour_map, "harbour.tmx");
MAP(tower_map, "tower.tmx");
MAP(summit_map, "summit.tmx");

/// The looks of levels, in the order of skies.png.
typedef enum Look { LOOK_DUSK, LOOK_CAVE, LOOK_SNOW, LOOK_RAIN, LOOK_NIGHT } Look;

enum { MOST_SIGNS = 4 };

typedef struct Level {
  const char* name;
  const Map* map;
  const Tune* music;
  Look look;
  bool has_water;
  int par;                        ///< Each second less than this earns points.
  const char* signs[MOST_SIGNS];  ///< The signs' texts, in the order of the map's objects.
} Level;

static const Level levels[] = {
    {"Dusk Meadow", meadow_map, meadow_music, LOOK_DUSK, .has_water = true, .par = 90,
     .signs = {"Hold A to jump higher.", "Land on pests to snuff them out.", "Press B to dash. It burns cobwebs.",
               "Too wide? Jump, then dash!"}},
    {"Glowcap Caves", cave_map, cave_music, LOOK_CAVE, .has_water = true, .par = 110,
     .signs = {"Never land on spines. Dash through!"}},
    {"Aurora Pass", peaks_map, peaks_music, LOOK_SNOW, .par = 110, .signs = {"Slippery ice and loose rocks ahead."}},
    {"Drizzle Harbour", harbour_map, harbour_music, LOOK_RAIN, .has_water = true, .par = 120,
     .signs = {"Ferry to the lighthouse. Mind the fish."}},
    {"The Long Stair", tower_map, tower_music, LOOK_NIGHT, .par = 120,
     .signs = {"Something is fluttering up there..."}},
    {"The Moth Queen", summit_map, queen_music, LOOK_NIGHT, .par = 90},
};
enum { LEVEL_COUNT = sizeof levels / sizeof levels[0] };

static const Level* level = levels;
