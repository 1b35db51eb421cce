; The music and the effects, all in D minor. The music leaves the fourth voice to the effects, and is the quieter.

; Eight bars of A, the same with an ending that comes home, and eight of B, which leans towards F major.
theme:  .tune  "tempo=150 pulse duty=25 volume=36 decay=10 sustain=55"
        .notes "d5/8 r a4 d5 - e f/4 | a/8 g f e f/4 d | f/8 r d f - g bb/4 | g/8 a g f e/4 c |"       ; Dm Dm Bb C
        .notes "d/8 r a4 d5 - e f/4 | a/8 bb a g a/4 c6 | bb5/4. a/8 g/4 d/8 g | e/4. c#/8 a4/4 r |"   ; Dm F Gm A
        .notes "d5/8 r a4 d5 - e f/4 | a/8 g f e f/4 d | f/8 r d f - g bb/4 | g/8 a g f e/4 c |"       ; Dm Dm Bb C
        .notes "d/8 r bb4 d5 - g bb/4 | d6/4. c/8 bb5/4 f | a/8 g e c# a4/4 e5 | d/2. r/4 |"           ; Gm Bb A Dm
        .notes "duty=50 volume=30 attack=2 decay=24"
        .notes "d/4. f/8 bb/2 | c6/4. bb5/8 g/2 | a/4. g/8 f/4 c | d/8 e f/4 a/2 |"                    ; Bb C F Dm
        .notes "bb/4. a/8 g/4 d6 | c/4. g5/8 e/4 g | f d g bb | a/2 e/4 c# |"                          ; Gm C Bb-Gm A

        .voice "triangle volume=55 decay=10 sustain=50"
        .notes "(d3/4 d/8 a2 d3/4 a2 |)x2 bb2/4 bb/8 f bb/4 d3 | c/4 c/8 g2 c3/4 e |"
        .notes "d/4 d/8 a2 d3/4 e | f/4 f/8 c f/4 a2 | g/4 g/8 d3 g2/4 bb | a/4 a/8 e3 a2/4 c#3 |"
        .notes "(d3/4 d/8 a2 d3/4 a2 |)x2 bb2/4 bb/8 f bb/4 d3 | c/4 c/8 g2 c3/4 a2 |"
        .notes "g/4 g/8 d3 g2/4 a | bb/4 bb/8 f bb/4 g | a/4 a/8 e3 a2/4 c#3 | d a2 d3 c |"
        .notes "(bb2/8 f3)x4 | (c g)x4 | (f2 c3)x4 | (d a)x4 |"
        .notes "(g2 d3)x4 | (c g)x4 | (bb2 f3)x2 (g2 d3)x2 | a2/4 e3 c# a2 |"

; A low note is the kick, a middle one the snare and a high one the hat. Every fourth bar ends in a roll.
        .voice "noise volume=38 sustain=0"
        .notes "(decay=6 c4/8 decay=2 c9 decay=7 c7 decay=2 c9 decay=6 c4 c decay=7 c7 decay=2 c9 |)x3"
        .notes "decay=6 c4 decay=2 c9 decay=7 c7 decay=2 c9 decay=6 c4 decay=4 c7 c/16 c c c |"

wall_sound:     .tune  "triangle volume=100 sustain=0 decay=6 a4/16"
bat_sound:      .tune  "volume=80 slide=60 sustain=0 decay=8 d4/16"
brick_sound:    .tune  "duty=25 volume=80 d5/64 sustain=0 decay=9 d6/16"
armour_sound:   .tune  "duty=12 volume=80 sustain=0 decay=8 a3/16"
                .voice "noise volume=50 sustain=0 decay=4 c8/16"
row_sound:      .tune  "triangle volume=90 sustain=0 decay=6 d4/16"
serve_sound:    .tune  "volume=65 slide=120 sustain=0 decay=9 a4/8"
capsule_sound:  .tune  "duty=25 volume=75 d5/32 f a d6 f sustain=0 decay=14 a/8"
miss_sound:     .tune  "saw volume=85 slide=-45 sustain=0 decay=30 a4/4"
                .voice "noise volume=45 slide=-60 sustain=0 decay=24 c6/4"

cleared_jingle: .tune  "tempo=150 duty=25 release=12 f5/16 a c6 a5 bb d6 f d e/8 g f/4."
                .voice "triangle volume=90 release=12 f3/4 bb c4/4 f3/4."
over_jingle:    .tune  "tempo=112 duty=25 volume=60 release=20 a5/8 f d bb e c# d/2"
                .voice "triangle volume=90 release=20 d3/4. g2/8 a/4 d3/2"

; A pentatonic scale, so that the bricks agree with the music. It has a step for each row, in semitones.
row_pitches:    .word -5, -2, 0, 3, 5, 7, 10, 12
