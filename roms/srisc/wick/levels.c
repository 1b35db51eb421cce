// The list of levels. To add one, also raise LEVEL_COUNT in levels.h.

#include "levels.h"

#include <curio.h>

#include "music.h"

MAP(meadow_map, "meadow.tmx");
MAP(cave_map, "cave.tmx");
MAP(peaks_map, "peaks.tmx");
MAP(harbour_map, "harbour.tmx");
MAP(tower_map, "tower.tmx");
MAP(summit_map, "summit.tmx");

const Level levels[LEVEL_COUNT] = {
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

const Level* level = levels;
