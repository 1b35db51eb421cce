// The tunes. Effects borrow the last voices first, so those hold what is missed least.

#pragma once

#include <curio.h>

TUNE(title_music,
     "tempo=104 beats=3 pulse duty=25 volume=42 attack=2 decay=20 sustain=60 release=10 "
     "e5/4 a4 b | c5/4. d/8 e/4 | g/4. f/8 e/4 | d/2. | f/4 a4 c5 | e/4. d/8 c/4 | b4/4. a/8 b/4 | g#/2 r/4 | "
     "e5/4 a4 b | c5/4. d/8 e/4 | a/4. g/8 e/4 | f/2. | d/4 f a | e/4. c/8 a4/4 | b/4 d5 g#4 | a/2 r/4 |",
     "triangle volume=75 a2/2. | a | c3 | g2 | f | a | e | e | a | a | c3 | d | d | a2 | e | a |",
     "pulse duty=50 volume=17 decay=18 sustain=0 "
     "(a3/8 e4 a c5 a4 e)x2 | c e g c5 g4 e | g3 d4 g b g d | f3 c4 f a f c | a3 e4 a c5 a4 e | "
     "(e3 b e4 g# e b3)x2 | (a3 e4 a c5 a4 e)x2 | c e g c5 g4 e | (d f a d5 a4 f)x2 | a3 e4 a c5 a4 e | "
     "e3 b e4 g# e b3 | a3 e4 a c5 a4 e |");

TUNE(meadow_music,
     "tempo=138 pulse duty=25 volume=42 decay=10 sustain=55 "
     "g4/8 c5 r e  d/4 c/8 d | e/4 g/8 e  r c/4. | a4/8 c5 r f  e/4 c/8 a4 | b/4 d5/8 g4  -/4 r | "
     "g/8 c5 r e  d/4 c/8 d | e/4 a/8 g  r e/4. | f/8 e d a4  b/4 d5 | c/2 r | "
     "a/4. g/8 f/4 c | g/4. f/8 e/4 c | d/8 e f a  g f e d | e/4 g/8 e  -/4 r | "
     "a/4. b/8 c6/4 a5 | g/4. e/8 c/4 e | d/8 r d e  f# a/4 f#/8 | g/4 f/8 d  b4/4 r |",
     "triangle volume=80 decay=12 sustain=50 "
     "(c3/4 g2/8 c3)x2 | (a2/4 e3/8 a2)x2 | (f2/4 c3/8 f2)x2 | (g2/4 d3/8 g2)x2 | "
     "(c3/4 g2/8 c3)x2 | (a2/4 e3/8 a2)x2 | d3/4 a2 g b | (c3/4 g2/8 c3)x2 | "
     "(f2/4 c3/8 f2)x2 | (c3/4 g2/8 c3)x2 | d3/4 a2 g b | (c3/4 g2/8 c3)x2 | "
     "(f2/4 c3/8 f2)x2 | (a2/4 e3/8 a2)x2 | (d3/4 a2/8 d3)x2 | g2/4 g a b |",
     "pulse duty=50 volume=18 decay=7 sustain=0 "
     "(r/8 e4 r g)x2 | (r e r a)x2 | (r f r a)x2 | (r d r g)x2 | (r e r g)x2 | (r e r a)x2 | r f r a r d r g | "
     "(r e r g)x2 | (r f r a)x2 | (r e r g)x2 | r f r a r d r g | (r e r g)x2 | (r f r a)x2 | (r e r a)x2 | "
     "(r f# r a)x2 | (r d r g)x2 |",
     "noise volume=22 decay=3 sustain=0 c4/8 c9 c7 c9 c4 c4 c7 c9 |");

TUNE(cave_music,
     "tempo=108 pulse duty=50 volume=38 decay=22 sustain=15 release=12 "
     "d5/8 r a4 r  f5 e r/4 | d/8 f a g#  a/4 r | g/8 r d r  bb a r/4 | g/8 f e c#  e/4 r | "
     "d/8 r a4 r  f5 e r/4 | f/8 a d6 c  a5/4 r | bb/8 a g f  e g c#/4 | d/2 r |",
     "triangle volume=85 decay=14 sustain=40 "
     "(d2/4. d/8 r a c3 a2)x2 | g/4. g/8 r d3 f d | a2/4. a/8 r e g a | "
     "d/4. d/8 r a c3 a2 | bb/4. bb/8 r f a bb | g/4. g/8 a/4. a/8 | d/4. d/8 r a c3 c# |",
     // The melody again, later and softer, is the cave's echo.
     "pulse duty=50 volume=12 decay=22 sustain=10 r/8. "
     "d5/8 r a4 r  f5 e r/4 d/8 f a g#  a/4 r g/8 r d r  bb a r/4 g/8 f e c#  e/4 r "
     "d/8 r a4 r  f5 e r/4 f/8 a d6 c  a5/4 r bb/8 a g f  e g c#/4 d/2 r/4 r/16 |",
     "noise volume=14 decay=2 sustain=0 c3/4 c9/8 c r c c7/4 |");

TUNE(peaks_music,
     "tempo=156 beats=3 triangle volume=72 decay=30 sustain=40 release=12 "
     "b5/2 e6/4 | f#/4. g/8 f#/4 | e/2 c/4 | g5/2. | b/2 d6/4 | g/4. a/8 g/4 | f#/4 d a5 | f#6/2 r/4 | "
     "e/2 a5/4 | c6/4. d/8 e/4 | g/4 e b5 | e6/2. | c/4 e g | a/4. g/8 e/4 | f#/4 d# b5 | f#/2 r/4 |",
     "triangle volume=70 (e3/2 b2/4)x2 | (c3/2 g2/4)x2 | (g2/2 d3/4)x2 | (d3/2 a2/4)x2 | "
     "(a2/2 e3/4)x2 | (e3/2 b2/4)x2 | (c3/2 g2/4)x2 | (b2/2 f#3/4)x2 |",
     "pulse duty=12 volume=20 decay=12 sustain=0 "
     "(e4/8 g b e5 b4 g)x2 | (e g c5 e c g4)x2 | (d g b d5 b4 g)x2 | (d f# a d5 a4 f#)x2 | "
     "(e a c5 e c a4)x2 | (e g b e5 b4 g)x2 | (e g c5 e c g4)x2 | (d# f# b d#5 b4 f#)x2 |",
     "noise volume=12 decay=4 sustain=0 r/4 c9/8 c c/4 |");

TUNE(harbour_music,
     "tempo=126 saw volume=34 decay=10 sustain=55 "
     "g4/6 bb/12 d5/6 d/12 d/6 c/12 bb4/4 | a/6 c5/12 f/6 f/12 f/6 c/12 a4/4 | g/6 bb/12 eb5/6 g/12 f/6 eb/12 bb4/4 | "
     "a/12 bb a f#/6 a/12 d5/4 r | g/6 g/12 d/6 g/12 bb/6 a/12 g/4 | f/6 f/12 c/6 f/12 a/6 g/12 f/4 | "
     "eb/12 f g c/6 eb/12 d/6 a4/12 f#/6 a/12 | g/4 d5/6 bb4/12 g/4 r |",
     "triangle volume=85 decay=10 sustain=40 "
     "(g2/4 d3)x2 | (f2 c3)x2 | (eb2 bb)x2 | d a d f# | (g2 d3)x2 | (f2 c3)x2 | c eb d d2 | g d3 g2 d |",
     "pulse duty=35 volume=17 decay=6 sustain=0 "
     "(r/6 bb3/12 d4/4)x2 | (r/6 a3/12 c4/4)x2 | (r/6 bb3/12 eb4/4)x2 | (r/6 a3/12 d4/4)x2 | "
     "(r/6 bb3/12 d4/4)x2 | (r/6 a3/12 c4/4)x2 | r/6 c/12 eb/4 r/6 a3/12 d4/4 | (r/6 bb3/12 d4/4)x2 |",
     "noise volume=22 decay=4 sustain=0 c4/6 c9/12 c7/6 c9/12 c4/6 c4/12 c7/12 c9 c |");

TUNE(tower_music,
     "tempo=148 pulse duty=35 volume=40 decay=12 sustain=60 "
     "e5/4. a4/8 -/4 b | c5/4. d/8 e/2 | f/4. c/8 -/4 f/8 g | a/4. g/8 f/2 | "
     "g/4. d/8 -/4 g/8 a | b/4. a/8 g/4 d | e/8 g# b g#  e g# b d6 | e/2 r/8 d c b5 |",
     "triangle volume=85 decay=6 sustain=40 (a2/8 a a3 a2)x4 | (f2 f f3 f2)x4 | (g2 g g3 g2)x4 | (e2 e e3 e2)x4 |",
     "pulse duty=12 volume=16 decay=5 sustain=0 (a4/16 c5 e c)x8 | (a4 c5 f c)x8 | (b4 d5 g d)x8 | (g#4 b e5 b4)x8 |",
     "noise volume=24 decay=3 sustain=0 c4/8 c9 c7 c9/16 c c4/8 c c7 c9 |");

TUNE(queen_music,
     "tempo=168 saw volume=34 decay=8 sustain=60 "
     "c5/8 r c eb  r c f# g | -/4 f/8 eb  d eb c/4 | db/8 r db f  r db g ab | -/4 g/8 f  eb f db/4 | "
     "c6/4. b5/8 ab/4 g | ab/8 g f eb  f/4 c | d/8 f ab f  b ab f d | g/4 g/8 g  b4/4 d5 |",
     "triangle volume=90 decay=6 sustain=40 (c2/8 c3)x8 | (db2 db3)x8 | (ab2 ab3)x4 | (f2 f3)x4 | (g2 g3)x8 |",
     "noise volume=26 decay=3 sustain=0 c4/8 c9 c7 c4 c9 c4 c7 c7/16 c |");

TUNE(ending_music,
     "tempo=120 beats=3 pulse duty=25 volume=42 attack=1 decay=20 sustain=60 release=10 "
     "e5/4 a4 b | c#5/4. d/8 e/4 | a/4. g#/8 e/4 | f#/2. | d/4 f# a | e/4. c#/8 a4/4 | b/4 d5 g# | a/2 r/4 |",
     "triangle volume=78 a2/2 e3/4 | a2/2 b/4 | c#3/2. | d | b2 | a | e | a |",
     "pulse duty=50 volume=18 decay=16 sustain=0 "
     "(a3/8 e4 a c#5 a4 e)x2 | c# e a c#5 a4 e | d f# a d5 a4 f# | b3 f#4 b d5 b4 f# | a3 e4 a c#5 a4 e | "
     "e g# b e5 b4 g# | a3 e4 a c#5 e a |");
