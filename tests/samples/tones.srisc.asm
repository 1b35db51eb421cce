; Plays one sample in a loop, and as the instrument of a tune.
CURIO_EDITION = 2
.include "game"
        loop_sample 0, tones, 80, 3
        play_music song
again:  next_frame
        jump again
tones:  .sample "tones.ogg"
song:   .tune "sample=tones slide=5 c/16 g"
