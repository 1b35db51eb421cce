; The effects, in C.

slide_sound:    .tune  "noise volume=45 slide=90 attack=2 sustain=0 decay=5 c6/16"
join_sound:     .tune  "tempo=150 triangle volume=100 sustain=0 decay=14 c4/32 g/4"
                .voice "pulse duty=25 volume=35 sustain=0 decay=8 c4/32 g/8"
undo_sound:     .tune  "triangle volume=100 slide=-60 sustain=0 decay=7 g5/16 c"
new_sound:      .tune  "tempo=150 triangle volume=100 sustain=40 release=8 c5/32 e g c6/16"
win_sound:      .tune  "tempo=150 pulse duty=25 release=20 r/16 g5 e g c6/8 a5/16 c6 d/8 b5 c6/2"
                .voice "pulse volume=30 release=20 r/16 e5 c e g/8 f/16 a b/8 g e/2"
                .voice "triangle volume=80 release=20 r/16 c3/8. e/8 f g g2 c3/2"
stuck_sound:    .tune  "pulse duty=25 release=16 r/8 g4 eb f d c/4."
                .voice "triangle volume=80 release=16 r/8 c3/4 g2 c3/4."

; By power, from the tile 4 up. The bigger the tile, the higher it sounds, on a pentatonic scale.
join_semitones: .byte 0, 2, 4, 7, 9, 12, 14, 16, 19, 21, 24, 26, 28, 31, 33, 36
                .align 4
