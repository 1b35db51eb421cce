// The effects.

#pragma once

#include <curio.h>

TUNE(jump_sound, "pulse duty=25 volume=38 slide=110 decay=9 sustain=0 g4/16");
TUNE(dash_sound, "noise volume=48 slide=-90 attack=1 decay=12 sustain=0 c8/8");
TUNE(spark_sound, "tempo=200 pulse duty=12 volume=38 decay=8 sustain=0 g5/32 d6/32 g6/16");
TUNE(stomp_sound, "pulse volume=52 slide=-160 decay=6 sustain=0 c5/32 slide=200 g4/16");
TUNE(spring_sound, "triangle volume=90 slide=120 decay=18 sustain=0 c3/32 g3/8");
TUNE(hurt_sound, "saw volume=55 slide=-70 decay=16 sustain=0 a4/16 eb/8");
TUNE(burn_sound, "noise volume=50 decay=5 sustain=0 c6/32 c8 c5 c7/16");
TUNE(crumble_sound, "noise volume=42 slide=-40 decay=12 sustain=0 c5/8");
TUNE(throw_sound, "triangle volume=55 slide=-120 decay=8 sustain=0 e5/16");
TUNE(heart_sound, "tempo=180 triangle volume=85 c5/16 g e c6 g5 e6/8");
TUNE(lantern_sound, "tempo=170 pulse duty=25 volume=45 decay=14 sustain=10 e5/16 a b e6/4");
TUNE(select_sound, "pulse duty=25 volume=38 decay=5 sustain=0 a5/16");
TUNE(screech_sound, "saw volume=40 slide=50 decay=8 sustain=30 (c6/32 f#)x4");
TUNE(snuffed_sound, "tempo=150 pulse duty=25 volume=48 decay=14 sustain=20 e5/8 c a4 slide=-14 f/4.",
     "noise volume=40 slide=-30 decay=30 sustain=0 c8/4");
TUNE(cleared_sound, "tempo=160 pulse duty=25 volume=48 release=14 e5/8 a4 b c#5  e/4 f#/8 g# a/2",
     "pulse volume=24 release=14 c#5/8 e4 g# a  c#5/4 d/8 e c#/2", "triangle volume=80 a2/4 a3 d e a2/2");
