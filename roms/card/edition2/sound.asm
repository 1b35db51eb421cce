; Edition 2 of the library "game": samples. They play on four voices of their own, 0 to 3. A volume is from 0 to 100.

.radix 10

; Plays a `.sample` once, so many semitones higher or lower. If no voice is free, it replaces the oldest that it started.
.macro play_sample sample, volume, semitones
        card_call 56, 1, sample, volume, semitones, _, _, _
.endm

; Plays a `.sample` once on that voice, which `play_sample` leaves alone until the sample ends.
.macro play_sample_on voice, sample, volume, semitones
        card_call 57, 2, voice, sample, volume, semitones, _, _
.endm

; Like `play_sample_on`, but over and over. If the sample already loops there, only its volume and pitch change.
.macro loop_sample voice, sample, volume, semitones
        card_call 58, 2, voice, sample, volume, semitones, _, _
.endm

; Changes the volume of what the voice is playing.
.macro set_sample_volume voice, volume
        card_call 59, 0, voice, volume, _, _, _, _
.endm

; Changes its pitch to so many cents above the recorded one, or below if negative. A semitone has 100 cents.
.macro set_sample_pitch voice, cents
        card_call 60, 0, voice, cents, _, _, _, _
.endm

; Stops what the voice is playing.
.macro stop_sample voice
        card_call 61, 0, voice, _, _, _, _, _
.endm

; result = 1 if the voice is playing a sample, and otherwise 0.
.macro get_sample_playing result, voice
        card_call 62, 0, voice, _, _, _, _, _
        card_read result, CARD_DATA
.endm
