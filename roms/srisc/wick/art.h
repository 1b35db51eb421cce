// The pictures, and names for the colours and sprites in them.

#pragma once

#include <curio.h>

enum { SCREEN_WIDTH = 320, SCREEN_HEIGHT = 180, TILE = 16 };

// The pictures use the first 64 colours. The other three rows hold the same ones in ever brighter candlelight.
PALETTE(palette, "palette.png");

SHEET(hero_sprites, "hero.png", 24, 32);
SHEET(sprites, "sprites.png", 16, 16);
SHEET(queen_sprites, "queen.png", 64, 48);
SHEET(lamps, "lamps.png", 32, 48);
SHEET(fire, "fire.png", 32, 32);
SHEET(skies, "skies.png", 16, 180);
SHEET(backdrops, "backdrops.png", 240, 80);
SHEET(lighthouse, "lighthouse.png");
SHEET(logo, "logo.png");

enum {
  INK = 0,
  MIDNIGHT = 1,
  INDIGO = 3,
  LILAC = 6,
  PEACH = 12,
  RED = 14,
  ORANGE = 15,
  YELLOW = 16,
  CREAM = 17,
  WHITE = 18,
  WAX = 19,
  LIME = 31,
  MINT = 37,
  DEEP_BLUE = 38,
  SEA_BLUE = 39,
  BLUE = 40,
  PALE_BLUE = 42,
  FROST = 43,
  GREY = 47,
  PINK = 51,
};

// A creature has two frames. Sparks and flames have four.
enum {
  SPRITE_BEETLE = 0,
  SPRITE_URCHIN = 2,
  SPRITE_FROG = 4,
  SPRITE_MOTH = 6,
  SPRITE_BAT = 8,
  SPRITE_SNOWMAN = 10,
  SPRITE_CRAB = 12,
  SPRITE_FISH = 14,
  SPRITE_DRIP = 16,
  SPRITE_SLEEPING_BAT = 18,
  SPRITE_SNOWBALL = 19,
  SPRITE_DUST = 20,
  SPRITE_HEART = 21,
  SPRITE_LOST_HEART = 22,
  SPRITE_CLOCK = 23,
  SPRITE_SPARK = 24,
  SPRITE_FLAME = 28,
  SPRITE_SPRING = 32,
  SPRITE_SIGN = 34,
  SPRITE_CRUMBLE = 35,
  SPRITE_LIFT = 36,
  SPRITE_BOAT = 37,
};

enum { LAMP_DARK, LAMP_LIT, LAMP_BEACON };
enum { TILE_ICE = 3, TILE_WATER = 4 };

static inline int flips_for(int facing) { return facing < 0 ? FLIP_X : FLIP_NONE; }
