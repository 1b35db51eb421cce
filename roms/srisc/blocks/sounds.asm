; The music and the effects, all in D major so that they agree.
; The music leaves one voice free. A second effect at once borrows the drums, which are missed least.

; 24 bars: part A, part A with a full close, and part B, which leads back to the start.
theme:  .tune  "tempo=150"
        ; A: D Bm G A, D F#m Em A
        .notes "pulse duty=25 volume=38 decay=12 sustain=60 release=4"
        .notes "f#5/4. d/8 r a4 d5 e | f#/8 b r f# d/4 b4 | d5/4. b4/8 r g b d5 | e/8 a r e c#/4 r |"
        .notes "f#5/4. d/8 r a4 d5 e | f#/8 a r c#6 a5/4 f# | g/4. e/8 r b4 e5 g | e/4 c#/8 d e/4 r |"
        ; A again: D Bm G A, D G Em-A D
        .notes "f#5/4. d/8 r a4 d5 e | f#/8 b r f# d/4 b4 | d5/4. b4/8 r g b d5 | e/8 a r e c#/4 r |"
        .notes "f#5/4. d/8 r a4 d5 e | g/8 b r d6 b5/4 g | e/8 g b g e/4 c# | d/2. r/4 |"
        ; B, in longer and rounder notes: Bm F#m G D, Em Bm E7 A7
        .notes "duty=50 volume=24 attack=2 decay=24"
        .notes "b5/2 -/8 a f# d | c#/4. f#/8 a/2 | g/2 -/8 f# d b4 | a/4. d5/8 f#/2 |"
        .notes "e5/4 g/8 b -/4 g | f#/4 b/8 d6 -/4 b5 | g#/4 e/8 g# b/4 d6 | c#/4 a5/8 e g/4 r |"

        ; The bass skips in A and walks in B.
        .voice "triangle volume=42 decay=10 sustain=60"
        .notes "d3/4 r/8 d a2/4 d3 | b2/4 r/8 b f#3/4 b2 | g2/4 r/8 g d3/4 g2 | a2/4 r/8 a e3/4 c# |"
        .notes "d3/4 r/8 d a2/4 d3 | f#3/4 r/8 f# c#/4 f# | e3/4 r/8 e b2/4 g | a2/4 r/8 a b/4 c#3 |"
        .notes "d3/4 r/8 d a2/4 d3 | b2/4 r/8 b f#3/4 b2 | g2/4 r/8 g d3/4 g2 | a2/4 r/8 a e3/4 c# |"
        .notes "d3/4 r/8 d a2/4 d3 | b2/4 r/8 b d3/4 b2 | g2/4 r/8 g a/4 a | d3/4 a2 d3 c# |"
        .notes "b2/4 d3 f# b2 | f#2 a c#3 f#2 | g2 b d3 g2 | d3 f# d a2 |"
        .notes "e3/4 b2 g e3 | b2 d3 f# d | e3 b2 g# e | a2 e3 c# a2 |"

        ; Low noise is the kick, middle the snare and high the hat. Every eighth bar ends with a roll.
        .voice "noise sustain=0"
        .rept 7
            .notes "volume=36 decay=5 c3/8 volume=14 decay=2 c9 volume=26 decay=6 c7 volume=14 decay=2 c9"
            .notes "c9 volume=36 decay=5 c3 volume=26 decay=6 c7 volume=14 decay=2 c9 |"
        .endr
        .notes "volume=36 decay=5 c3/8 volume=14 decay=2 c9 volume=26 decay=6 c7 volume=36 decay=5 c3"
        .notes "volume=26 decay=4 c7/8 c/16 c a6 a f f |"

move_sound:     .tune  "triangle volume=100 sustain=0 decay=4 a5/32"
turn_sound:     .tune  "tempo=150 pulse volume=85 sustain=0 decay=6 a5/32 d6/16"
hold_sound:     .tune  "tempo=150 triangle volume=100 sustain=30 decay=6 f#6/32 d a5 d6/16"
lock_sound:     .tune  "pulse volume=100 slide=-120 sustain=0 decay=8 d3/16"
pause_sound:    .tune  "tempo=150 triangle volume=100 sustain=30 release=6 d6/16 a5"
line_sound:     .tune  "tempo=150 pulse volume=75 sustain=50 release=10 d5/24 f# a d6/8"
four_sound:     .tune  "tempo=150 pulse volume=85 sustain=60 release=10 d5/32 f# a d6 a5 d6 f# a/8"
level_sound:    .tune  "tempo=150 pulse duty=25 volume=85 release=10 a5/16 r/32 a a/16 b c#6 d/4"
                .voice "triangle volume=75 release=10 e5/16 r/32 e e/16 g g f#/4"

; This tune sinks into D minor.
over_sound:     .tune  "tempo=150 pulse duty=25 volume=75 release=20 a5/8 f g e c#/4 d/2"
                .voice "triangle volume=80 release=20 d3/4 g2 a d/2"
                .voice "pulse volume=25 release=20 f4/4 bb g f/2"
                .align 4
