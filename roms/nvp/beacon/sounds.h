// Music and effects. The music has three voices, which leaves the fourth to the effects.

#pragma once

#include <curio.h>

TUNE(title_music,
     "tempo=96 beats=3 pulse duty=25 volume=42 attack=2 decay=30 sustain=55 release=14 "
     "d5/4 a/4. g/8 | f/4 e d | c/4 g/4. f/8 | e/2. | d/4 f bb | a/4. g/8 f/4 | g/4 f/8 e d e | a4/2 r/4 | "
     "d5/4 a/4. g/8 | f/4 a d6 | c/4. bb5/8 a/4 | g/2. | bb/4 a g | f/4. e/8 d/4 | e/4 a4 c#5 | d/2 r/4 |",
     "triangle volume=50 decay=16 sustain=30 "
     "(d4/8 f a d5 a4 f)x2 | (c e g c5 g4 e)x2 | bb3 d4 f bb f d | c f a c5 a4 f | bb3 d4 g bb g d | a3 c#4 e a e c# | "
     "(d f a d5 a4 f)x2 | c f a c5 a4 f | c e g c5 g4 e | bb3 d4 g bb g d | d f a d5 a4 f | a3 c#4 e a e c# | "
     "d f a d5/4. |",
     "triangle volume=75 d3/2. | - | c | - | bb2 | f | g | a | d3 | - | f2 | c3 | g2 | bb | a | d3 |");

TUNE(garden_music,
     "tempo=112 beats=3 triangle volume=62 attack=3 decay=24 sustain=50 release=12 "
     "e5/2 a/4 | b/4. c6/8 b5/4 | f#/2 d/4 | a/2. | g/4 e c6 | b5/4. a/8 g/4 | f#/4 a d | e/2 r/4 |",
     "pulse duty=50 volume=20 decay=10 sustain=10 (r/4 c4/8 e a/4)x2 | (r/4 d/8 f# a/4)x2 | r/4 e/8 g c5/4 | "
     "r/4 d4/8 g b/4 | r/4 d/8 f# a/4 | r/4 e/8 g# b/4 |",
     "triangle volume=72 decay=40 sustain=30 a2/2. | e3 | d | a2 | c3 | g2 | d3 | e |");

TUNE(library_music,
     "tempo=104 pulse duty=12 volume=40 decay=18 sustain=15 "
     "g4/8 bb d5 g f#/4 d | eb/8 d c eb d/4 bb4 | c5/8 bb4 a c5 bb a g bb | a/4 f# d r | "
     "bb/8 d5 f bb a/4 f | g/8 f eb g f/4 d | eb/8 c a4 c5 d bb4 a f# | g/2 r |",
     "triangle volume=75 decay=14 sustain=40 g2/4 bb d3 f# | c eb g g2 | a f# g eb3 | d a2 d3 c | "
     "bb2 d3 f a2 | eb3 c bb2 d3 | c eb d d2 | g d3 g2 r |",
     "noise volume=12 decay=2 sustain=0 c9/4 g7 c9 g7 |");

TUNE(furnace_music,
     "tempo=126 saw volume=32 attack=3 decay=20 sustain=60 release=8 "
     "c4/2. eb/4 | db/2 c/4 r | c/4. eb/8 g/4 ab | g/2. r/4 | "
     "f/2. ab/4 | gb/2 f/4 r | eb/4. f/8 eb/4 db | c/2. r/4 |",
     "pulse duty=30 volume=40 decay=8 sustain=25 (c2/8 c c3 c2 c db3 c2 bb)x4 | (f2 f f3 f2 f gb3 f2 eb3)x2 | "
     "(c2 c c3 c2 c db3 c2 bb)x2 |",
     "noise volume=28 decay=5 sustain=0 c4/4 c8/8 c4 c4/4 c7 | c4/4 c8/8 c4 c4 c9/16 c c7/4 |");

TUNE(cistern_music,
     "tempo=84 triangle volume=60 decay=40 sustain=15 release=20 "
     "e5/4 r/8 b4 g5/4 f# | e/2 r | c/4 r/8 e a/4 g | f#/2 r | "
     "g/4 r/8 e b/4 a | g/4. e/8 c/2 | a4/4 c5 f#/4. e/8 | d#/2 r |",
     "triangle volume=75 decay=30 sustain=50 (e2/4. b/8 e3/2)x2 | a2/4. e3/8 a/2 | b2/4. f#3/8 b/2 | "
     "e2/4. b/8 e3/2 | c/4. g/8 c4/2 | a2/4. e3/8 a/2 | b2/4. f#3/8 b2/2 |",
     "triangle volume=22 slide=70 decay=6 sustain=0 r/4. b6/8 r/2 | r/2 r/8 e6 r g6 | r/1 |");

TUNE(summit_music,
     "tempo=138 pulse duty=35 volume=38 attack=2 decay=24 sustain=55 release=10 "
     "b4/4. f#5/8 -/2 | e/4 d c# d | b4/4. g5/8 -/2 | f#/4 e d e | "
     "f#/4. a/8 -/4 d6 | c#/2 a5 | b/4 g e g | f#/2. r/4 |",
     "triangle volume=34 decay=7 sustain=0 (b5/8 f#6 d f#)x4 | (b5 g6 d g)x4 | (a5 f#6 d f#)x2 | (a5 e6 c# e)x2 | "
     "(b5 g6 e g)x2 | (a#5 f#6 c# f#)x2 |",
     "triangle volume=78 decay=12 sustain=45 (b2/4. b/8 r b f#3/4)x2 | (g2/4. g/8 r g d3/4)x2 | d/4. d/8 r d a/4 | "
     "a2/4. a/8 r a e3/4 | e/4. e/8 r e b2/4 | f#/4. f#/8 r f# a#/4 |");

TUNE(ending_music,
     "tempo=108 beats=3 pulse duty=25 volume=45 attack=2 decay=30 sustain=60 release=14 "
     "d5/4 a/4. g/8 | f#/4 a d6 | c#/4. b5/8 a/4 | e/2. | b/4 a g | f#/4. a/8 d6/4 | e/4 a5 c#6 | d/2 r/4 |",
     "triangle volume=50 decay=16 sustain=30 (d4/8 f# a d5 a4 f#)x2 | (c# e a c#5 a4 e)x2 | d g b d5 b4 g | "
     "d f# a d5 a4 f# | c# e a c#5 a4 e | d f# a d5/4. |",
     "triangle volume=75 d3/2. | f# | a | a2 | g | b | a | d3 |");

TUNE(step_sound, "noise volume=16 decay=4 sustain=0 c4/32");
TUNE(gem_sound, "pulse duty=25 volume=45 decay=8 sustain=20 b5/32 f#6 b/8");
TUNE(oil_sound, "triangle slide=50 decay=6 sustain=0 g4/16 b e5");
TUNE(key_sound, "pulse duty=12 volume=50 d5/32 a d6 f# a/16 f#/32 a/8");
TUNE(door_sound, "noise volume=40 attack=4 decay=24 sustain=0 slide=14 c3/4");
TUNE(locked_sound, "pulse volume=45 decay=4 sustain=0 e2/16 c/8");
TUNE(lamp_sound, "triangle volume=85 decay=20 sustain=30 d5/16 a d6 f#/4",
     "noise volume=30 attack=6 decay=24 sustain=0 slide=30 c6/4");
TUNE(stair_sound, "pulse duty=25 volume=50 d5/16 f# a d6 a5 d6 f# a/4", "triangle d4/8 a d5/4.");
TUNE(flare_sound, "noise volume=70 decay=30 sustain=0 slide=-50 c9/4",
     "saw volume=35 decay=20 sustain=0 slide=90 c4/4");
TUNE(wail_sound, "pulse duty=12 volume=35 attack=3 decay=34 sustain=0 slide=-30 bb6/4.");
TUNE(pulse_sound, "triangle volume=100 decay=6 sustain=0 slide=-60 d3/16 a2/16");
TUNE(hurt_sound, "saw volume=70 decay=30 sustain=0 slide=-40 eb4/4", "noise volume=60 decay=20 sustain=0 c5/4");
TUNE(lost_sound, "triangle volume=85 release=30 a4/4 f e/8 d c#/4 d/2", "triangle volume=70 d3/2 a2 d/2");
