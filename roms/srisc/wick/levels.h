// The levels, and which of them is being played.
//
// Each map has the tile layers below, in that order. Its objects are named after props (props.c) and enemies
// (enemies.c), and an object's rectangle is the area in which the thing moves.

#pragma once

#include <curio.h>

enum { LAYER_SCENERY, LAYER_LEDGES, LAYER_THORNS, LAYER_WALLS, LAYER_WEBS, LAYER_SPARKS };

/// The looks of levels, in the order of skies.png.
typedef enum Look { LOOK_DUSK, LOOK_CAVE, LOOK_SNOW, LOOK_RAIN, LOOK_NIGHT } Look;

enum { LEVEL_COUNT = 6, MOST_SIGNS = 4 };

typedef struct Level {
  const char* name;
  const Map* map;
  const Tune* music;
  Look look;
  bool has_water;
  int par;                        ///< Each second less than this earns points.
  const char* signs[MOST_SIGNS];  ///< The signs' texts, in the order of the map's objects.
} Level;

extern const Level levels[LEVEL_COUNT];
/// The level that is being played.
extern const Level* level;
