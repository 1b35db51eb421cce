// The pictures, and the layout that all their palettes share:
//
//   0 to 15     The colours named below, which are the same on every floor.
//   16 to 31    The floor's own glowing colours, for its sky and windows.
//   32 to 47    Sixteen materials in full light. Walls and things are painted with these.
//   48 to 255   The same materials thirteen times more, each time darker.
//
// So adding a multiple of 16 shades a material, and the first 32 colours shine in the dark.

#pragma once

#include <curio.h>

enum { INK, DUSK, SLATE, MIST, WHITE, CREAM, GOLD, AMBER, EMBER, RED, ROSE, VIOLET, BLUE, ICE, GREEN, BRONZE };
enum { FIRST_MATERIAL = 32, MATERIAL_COUNT = 16, DARKEST = 13 };
enum { PICTURE_SIZE = 32 };

/// The sprites of each floor's sheet.
enum {
  WALL_PLAIN,
  WALL_WORN,
  WALL_ORNATE,
  WALL_GLOWING,
  WALL_STAIR_SHUT,
  WALL_STAIR_OPEN,
  WALL_DOOR,
  WALL_GOLD_DOOR,
  WALL_BLUE_DOOR,
  WALL_SECRET_DOOR,
  FLOOR_ORNAMENT,
  FLOOR_GROUND,
  FLOOR_CEILING,
};

/// The sprites of things.png. The gaps are for frames of animation.
enum {
  SPRITE_LAMP,
  SPRITE_LIT_LAMP,
  SPRITE_GEM = SPRITE_LIT_LAMP + 4,
  SPRITE_OIL = SPRITE_GEM + 4,
  SPRITE_HEART,
  SPRITE_GOLD_KEY,
  SPRITE_BLUE_KEY,
  SPRITE_SNUFFER,
  SPRITE_FADING_SNUFFER = SPRITE_SNUFFER + 4,
  SPRITE_COUNT = SPRITE_FADING_SNUFFER + 3,
};

enum { ICON_HEART, ICON_LOST_HEART, ICON_LAMP, ICON_LIT_LAMP, ICON_GOLD_KEY, ICON_BLUE_KEY, ICON_OIL, ICON_GEM };

PALETTE(thing_colours, "things.png");
SHEET(thing_sheet, "things.png", 32, 32);
SHEET(icon_sheet, "icons.png", 10, 10);
SHEET(lantern_sheet, "lantern.png", 48, 72);
SHEET(logo, "logo.png");

PALETTE(garden_colours, "garden.png");
SHEET(garden_sheet, "garden.png", 32, 32);
SHEET(garden_sky, "garden-sky.png");
SHEET(moon, "moon.png");

PALETTE(library_colours, "library.png");
SHEET(library_sheet, "library.png", 32, 32);

PALETTE(furnace_colours, "furnace.png");
SHEET(furnace_sheet, "furnace.png", 32, 32);

PALETTE(cistern_colours, "cistern.png");
SHEET(cistern_sheet, "cistern.png", 32, 32);

PALETTE(summit_colours, "summit.png");
SHEET(summit_sheet, "summit.png", 32, 32);
SHEET(summit_sky, "summit-sky.png");

PALETTE(coast_colours, "coast.png");
SHEET(coast, "coast.png");
SHEET(headland, "headland.png");
SHEET(ship, "ship.png");
