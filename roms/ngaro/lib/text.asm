; Strings and numbers at any size, in the colour that `ink` holds. Unlit pixels are left alone.
;
;       lit 16 lit 16 call text_at
;       say "Score: " get score call print_number
;
; A string is a character in each cell and then a 0, as `.string` makes it. 10 starts a new line. Characters beyond
; ASCII are given by number: `.word "I ", 0x2665, " stacks", 0`.
;
; The character generator draws only in white and at one size, so each shape is learnt from it once and drawn from then
; on as rectangles. That needs no port but 2.

        .include "ports"
        .include "sprites"
        jump text_end

glyph_width     = 8                             ; in dots
glyph_height    = 16
generated_size  = 16                            ; the generator makes each dot two pixels wide
glyph_slots     = 256

        variable text_x
        variable text_y
        variable text_margin
dot_width:  .word 2
dot_height: .word 1
        array glyph_owners glyph_slots          ; the character whose shape each slot holds
        array glyph_rows glyph_slots*glyph_height       ; a bit for each dot, the leftmost lowest

.macro quote characters                         ; ( -- string ) The address of the text in quotes beside it.
        lit .start jump .after
.start: .string characters
.after:
.endm

.macro say characters                           ; Prints the text in quotes beside it.
        quote characters call print
.endm

.macro text_size across, down                   ; In pixels for each dot. 1 1 is the smallest; it starts as 2 1.
        set dot_width across set dot_height down
.endm

text_at:                                        ; ( x y -- ) The top left of the next character.
        put text_y dup put text_x put text_margin
        return

text_width:                                     ; ( string -- pixels ) Of one line.
        dup repeat dup @ while 1+ again
        swap - get dot_width * lit glyph_width * return

print_centred: take3 .x .y .string              ; ( x y string -- ) The x is that of its middle.
        get .x get .string call text_width lit 1 >> -  get .y call text_at
        get .string jump print

print:                                          ; ( string -- ) Draws it at the place that `text_at` set, and moves on.
        repeat  dup @ while  dup @ call print_character 1+  again
        drop return

print_number:                                   ; ( n -- ) Prints it in decimal, signed.
        dup lit 0 if_less lit '-' call print_character end
        lit 1 jump print_digits

print_digits:                                   ; ( n count -- ) At least that many, with zeros in front and no sign.
        1- push lit 10 /mod pop                 ; the last digit waits on the stack while the others are printed
        dup2 lit 0 call maximum or if call print_digits else drop2 end
        call absolute lit '0' + jump print_character

print_character: take .character                ; ( character -- ) Prints it. 10 starts a new line.
        get .character lit '\n' if_equal
            get text_margin put text_x
            get dot_height lit glyph_height * add_to text_y
        end
        get .character lit ' ' if_at_least
            get .character call find_glyph call draw_glyph
            get dot_width lit glyph_width * add_to text_x
        end
        return

draw_glyph: take .rows                          ; ( rows -- )
        lit 0 lit glyph_height for .row
            get text_x take .x
            get .rows get .row + @
            repeat
                dup while
                dup lit 1 and if
                    get .x  get .row get dot_height * get text_y +  get dot_width get dot_height call rectangle
                end
                get dot_width add_to .x
                lit 1 >>
            again
            drop
        next
        return

; ( character -- rows ) A known character still goes to the generator, off the screen, because that is what a headless
; run prints.
find_glyph: take .character
        get text_y lit 0 lit screen_height-generated_size call clamp take .y
        get .character lit glyph_slots-1 and take .slot
        get .slot lit glyph_height * lit glyph_rows +
        get .slot get_item glyph_owners get .character if_equal
            lit screen_width get .y get .character jump draw_character
        end
        get .character get .slot put_item glyph_owners
        dup get .y get .character jump learn_glyph

; ( rows y character -- ) Borrows a square at the left edge of the screen for the generator to draw in.
learn_glyph: take3 .rows .y .character
        lit 0 get .y lit generated_size dup call save_area
        get ink  set ink black  lit 0 get .y lit generated_size dup call rectangle  put ink
        lit 0 get .y get .character call draw_character
        lit 0 lit glyph_height for .row
            lit 0 get .y get .row + call pixel_address take .pixels
            lit 0
            .rept glyph_width, dot
            get .pixels lit 2*dot + @ lit 1<<dot and or
            .endr
            get .rows get .row + !
        next
        jump restore_area

text_end:
