// The pictures, ponds and sounds. Save any of their files, and the game restarts with it.
#pragma once

#include <curio.h>

PALETTE(colours, "art/colours.hex");
SHEET(sprites, "art/ducks.png", 32, 32);
SHEET(pike_sprites, "art/pike.png", 48, 20);
SHEET(font, "art/font.png", 8, 11);
BLANK_SHEET(aerial_view, 512, 304);

// Colours are lines of colours.hex, from 0. Each duck's light colour is followed by its dark one.
enum { INK, WHITE, RIPPLE = 4, FOAM, YELLOW = 14, DARK_YELLOW, FIRST_DUCK_COLOUR, SHADOW = 29 };
enum { DUCK_SWIMMING, DUCK_DASHING = 2, DUCK_QUACKING, DUCKLING, EGG = 6, CROWN };

MAP(mill_pond, "ponds/mill.tmx");
MAP(whirl_pond, "ponds/whirl.tmx");
MAP(reed_pond, "ponds/reeds.tmx");

SAMPLE(quack, "sounds/quack.wav");
SAMPLE(peep, "sounds/peep.wav");
SAMPLE(splash, "sounds/splash.ogg", 16000, 8);
SAMPLE(lapping, "sounds/water.ogg", 5000, 8);  // A low rate and 8 bits save room.
SAMPLE(pluck, "sounds/pluck.ogg");

TUNE(song,
     "tempo=144 sample=pluck volume=100 g4/8 c5 e g e/4 c | d/8 e f a g/4 r | f/8 a f d e g e c | d/4 b4/8 d5 g4/4 r |"
     "g4/8 c5 e g e/4 c | f/8 g a c6 a5/4 f | e/8 g e c d f d b4 | c5/4 e/8 d c/4 r |",
     "triangle volume=45 sustain=30 c3/4 g2 c3 e | f2 f3 c g2 | d3 f c e | g2 d3 g2 b |"
     "c3 g2 c3 e | f2 c3 f2 a | c3 g2 g b | c3 g2 c3 r |",
     "noise volume=12 sustain=0 decay=3 r/4 c9 r c/8 c");
TUNE(fanfare, "tempo=170 sample=pluck volume=100 c5/8 e g c6/4 g5/8 c6/2", "triangle c3/4. e/4. c4/2");
TUNE(tick, "triangle sustain=0 decay=10 a5/8");
