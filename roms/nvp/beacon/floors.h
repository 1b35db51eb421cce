// The five floors of the tower. In a plan:
//
//   # % =   Walls: plain, ornate and glowing      @     The start
//   + G B   Doors: plain, gold and blue           g b   The keys
//   ?       A door that looks like a wall         L     A lamp
//   ^       The stair                             S     A snuffer's lair
//   * o h   A gem, oil and a heart                d     An ornament
//
// A plan has walls all round it, and a door has one on either side.

#pragma once

#include "art.h"
#include "geometry.h"
#include "sounds.h"

enum { FLOOR_COUNT = 5, MOST_COLUMNS = 32, MOST_ROWS = 16 };

typedef struct Floor {
  const char* name;
  const char* advice;
  const Palette* colours;
  const Sheet* sheet;
  const Sheet* sky;  ///< Null where there is a ceiling.
  const Tune* music;
  int ambient_light;
  int snuffer_speed;
  int start_angle;
  const char* plan[MOST_ROWS];
} Floor;

// clang-format off
static const Floor floors[FLOOR_COUNT] = {
    {
        .name = "The Garden",
        .advice = "Light every lamp to open the stair.",
        .colours = garden_colours,
        .sheet = garden_sheet,
        .sky = garden_sky,
        .music = garden_music,
        .ambient_light = 62,
        .snuffer_speed = 120,
        .start_angle = EAST,
        .plan = {"#######=#%#=#########",
                 "######d.....d########",
                 "#..d##......S%###..*#",
                 "#@...+...L....+.....%",
                 "#..o##.....*.%###.#.#",
                 "##%###d.....d####.#.#",
                 "#**?..#=#.#=#.....#.=",
                 "####.###..###.###...#",
                 "#o.......####.#*###.#",
                 "=.#####G#####.#...S.%",
                 "#.*#d.....###.###.#.#",
                 "####=..L..%....g..#o#",
                 "####d....*#####%#####",
                 "#######^#############"},
    },
    {
        .name = "The Library",
        .advice = "Snuffers dare not come near a lit lamp.",
        .colours = library_colours,
        .sheet = library_sheet,
        .music = library_music,
        .ambient_light = 30,
        .snuffer_speed = 145,
        .start_angle = EAST,
        .plan = {"###=###=###%#####%###",
                 "#d.......d#.....#*.h#",
                 "#..#.#.#..%.###.#...=",
                 "%..#.#.#..+..L=.##?##",
                 "#..#*#S#..%.###.....#",
                 "#.........#o..#.###.#",
                 "######%.%####.#.#g..%",
                 "#d.o#d...d=##...#.S*#",
                 "#@..+..L..######=####",
                 "#...#.....G.....#..*#",
                 "##%###?#=####.#.#.#.=",
                 "####*..*#d....#...#o#",
                 "########=..L..#S#####",
                 "#########d......*####",
                 "###########^#########"},
    },
    {
        .name = "The Furnace",
        .advice = "Running is loud, and burns more oil.",
        .colours = furnace_colours,
        .sheet = furnace_sheet,
        .music = furnace_music,
        .ambient_light = 40,
        .snuffer_speed = 165,
        .start_angle = EAST,
        .plan = {"###=#####%#####=#####",
                 "#d...#o.....#d....*d#",
                 "%.L..+..#=#.B...L...=",
                 "#...g#.S#*#.#.......#",
                 "##.###..#?#.###=#.###",
                 "##.#*##.....#o....S.#",
                 "=o......#%#.#.##.##.%",
                 "###.###=#d#.#.#*..#.#",
                 "#...#d......%.##=##.#",
                 "#@..+...L...=...*...#",
                 "#d..#.......###%#^###",
                 "##%###=#G#=##########",
                 "#h*?..S.....b%#######",
                 "####*.#=#%#o.########",
                 "#####################"},
    },
    {
        .name = "The Cistern",
        .advice = "Not every wall is as solid as it looks.",
        .colours = cistern_colours,
        .sheet = cistern_sheet,
        .music = cistern_music,
        .ambient_light = 30,
        .snuffer_speed = 185,
        .start_angle = NORTH,
        .plan = {"###########^###########",
                 "#...#....#d.d#o..S#..b#",
                 "#.#.#.##.%...%.##.#.###",
                 "#*#...g#.#.*.#..#...#L#",
                 "#####.##*##B###.###.#.#",
                 "#L.S#..##%=.=%#.......%",
                 "#.#.##.#d.....d##.###*#",
                 "#......%.......%#.#####",
                 "###.##.+...L...G....o.#",
                 "#o..##.%.......%###.#.#",
                 "#.####.#d.....d#*...#S#",
                 "#...*#.###=.=######...#",
                 "##?###...##.####**?.###",
                 "#h.*####.....o#########",
                 "##########.@.##########",
                 "###########%###########"},
    },
    {
        .name = "The Summit",
        .advice = "Four more lamps, and the beacon is yours.",
        .colours = summit_colours,
        .sheet = summit_sheet,
        .sky = summit_sky,
        .music = summit_music,
        .ambient_light = 58,
        .snuffer_speed = 205,
        .start_angle = EAST,
        .plan = {"####=######%######=####",
                 "#d...#o.........*#...d#",
                 "%.L..+..###.###..+..L.%",
                 "#....#.##*#S#*##.#...g#",
                 "##.###....#.#....###.##",
                 "#*.##=##.##?##.##=##.*#",
                 "##.....#.#*h*#.#...S.##",
                 "##.###.#########.###.##",
                 "%@...#.=##=^=##=.#o...%",
                 "##.#.#.##d...d##.#.#.##",
                 "##.#...###=B=###...#.##",
                 "##.###...S.......###G##",
                 "#....###.##.##.###....#",
                 "%.L..+...#o.*#...?..L.%",
                 "#d..o#*#...S...#*#b..d#",
                 "####=######%######=####"},
    },
};
// clang-format on
