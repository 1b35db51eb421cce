; The effects.

button_sound:   .tune  "duty=25 volume=50 sustain=0 decay=4 g5/16"
dig_sound:      .tune  "triangle volume=100 slide=-90 sustain=0 decay=7 g4/16"
                .voice "noise volume=35 sustain=0 decay=4 c7/16"
spread_sound:   .tune  "triangle volume=100 c4/32 g c5 e sustain=0 decay=12 g/8"
                .voice "noise volume=35 slide=60 sustain=0 decay=16 c7/4"
flag_sound:     .tune  "duty=25 volume=60 g5/32 sustain=0 decay=8 c6/8"
unflag_sound:   .tune  "duty=25 volume=60 c6/32 sustain=0 decay=8 g5/8"
boom_sound:     .tune  "noise volume=100 slide=-40 sustain=0 decay=55 c6/2"
                .voice "triangle volume=100 slide=-50 sustain=0 decay=30 g3/4"
win_jingle:     .tune  "tempo=140 duty=25 release=15 e5/16 g c6 g5 f a c6 a5 b/8 d6 c/4."
                .voice "triangle volume=90 release=15 c3/4 f g c4/4."
