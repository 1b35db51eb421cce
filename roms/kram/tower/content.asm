; The texts and the effects. They start in the first page, so that a byte or a register can hold the address of each.

name_text:       .string "TOWER"
labels_text:     .string "SCORE\n\n\n\n\nBEST"
help_text:       .byte "Drop the slabs.\n3 perfect drops\nmake them grow.\n\n"
prompt_text:     .byte "Press button A"
no_text:         .byte 0

chip_sound:      .tune "triangle volume=100 slide=-90 sustain=0 g4/8"
                 .voice "noise volume=40 sustain=0 decay=12 c7/8"
perfect_sound:   .tune "duty=25 ab4/32 sustain=0 decay=16 eb5/4"
crash_sound:     .tune "noise slide=-50 sustain=0 decay=45 c6/2"
complete_jingle: .tune "duty=25 c5/16 e g c6 a5 c6 d e/8 d c/2"
                 .voice "triangle c3/4 f g c4/2"

        .assert complete_jingle < 256, "the texts and the effects must start in the first page"
