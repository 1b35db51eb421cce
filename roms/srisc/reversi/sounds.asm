; The effects, in C.

; A disc clicks down, and the others turn: upwards for the player, and downwards for the computer.
player_sound:   .tune  "tempo=150 triangle volume=100 sustain=0 decay=10 g4/32 c5 e/8"
                .voice "noise volume=45 sustain=0 decay=2 c8/32"
computer_sound: .tune  "tempo=150 triangle volume=100 sustain=0 decay=10 g4/32 e c/8"
                .voice "noise volume=45 sustain=0 decay=2 c7/32"
illegal_sound:  .tune  "tempo=150 saw volume=60 c3/16 r/32 c/8"
hint_sound:     .tune  "triangle volume=80 sustain=0 decay=16 g5/16 c6/4"
undo_sound:     .tune  "triangle volume=100 slide=-60 sustain=0 decay=7 g5/16 c"

; These start with a rest, so that the last disc is heard first.
win_sound:      .tune  "tempo=140 pulse duty=25 release=20 r/8 e5/12 g c6 a5 c6 f d/8 b5 c6/2"
                .voice "pulse volume=30 release=20 r/8 g4/4 a b e5/2"
                .voice "triangle volume=80 release=20 r/8 c3/4 f g c/2"
draw_sound:     .tune  "pulse duty=25 release=16 r/8 e5 c d/4."
                .voice "triangle volume=80 release=16 r/8 c3/4 g2/4."
lose_sound:     .tune  "tempo=108 pulse duty=25 release=20 r/8 eb5 c ab4 b c5/4."
                .voice "triangle volume=80 release=20 r/8 c3/4 f2/8 g c3/4."
                .align 4
