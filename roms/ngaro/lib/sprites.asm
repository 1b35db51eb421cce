; Pictures from PNG files, and a way to move them over a background:
;
;       get x get y lit ship call save_under_sprite
;       get x get y lit ship call sprite
;       call next_frame
;       call restore_areas
;       ...
;       picture ship "ship.png"                 ; among the data

        .include "screen"
        jump sprites_end

transparent = 0b111_000_11                      ; so a picture cannot have pure magenta in it

; A file of `count` pictures of one size, one below the other. In memory: a width, a height, and all the pixels.
.macro pictures name, file, count
name:   .word .width, .height / count
        .image file, transparent
.endm

.macro picture name, file                       ; A PNG file as data for `sprite`, at the label `name`.
        pictures name file 1
.endm

sprite: lit 0 jump nth_sprite                   ; ( x y picture -- ) Draws it with its top left at x, y.

nth_sprite: take4 .x .y .picture .index         ; ( x y pictures index -- ) Draws one of them, counted from 0.
        get .picture call picture_size take2 .width .height
        get .x get .y get .width get .height call clip take4 .left .top .columns .rows
        get .top dup get .rows + for .row
            get .index get .height * get .row + get .y -  get .width *  get .left + get .x -  get .picture + lit 2 +
            get .left get .row call pixel_address
            get .columns call copy_opaque
        next
        return

picture_size:                                   ; ( picture -- width height )
        dup @ swap 1+ @ return

copy_opaque:                                    ; ( from to count -- )
        push over - take .distance
        dup pop + take .limit
        repeat
            dup get .limit while_different
            dup @ lit transparent if_different  dup dup @ swap get .distance + !  end
            1+
        again
        drop return

; A stack of pieces of the screen. Each is its pixels, and then its address, width and height.
saved_capacity = 400_000
        array saved_areas saved_capacity
saved_top: .word saved_areas

.macro push_saved                               ; ( n -- )
        get saved_top ! increment saved_top
.endm

.macro pop_saved                                ; ( -- n )
        decrement saved_top get saved_top @
.endm

save_under_sprite:                              ; ( x y picture -- ) Saves the area that `sprite` would cover.
        call picture_size jump save_area

; ( x y width height -- ) Saves that part of the screen for `restore_area`. There is room for a little over one screen.
save_area:
        call clip take2 .width .height
        call pixel_address
        lit 0 get .height for .row
            dup get saved_top get .width call copy_cells
            get .width add_to saved_top
            lit screen_width +
        next
        push_saved  get .width push_saved  get .height push_saved
        return

restore_area:                                   ; Puts back the area that was saved last.
        pop_saved take .height  pop_saved take .width  pop_saved
        lit 0 get .height for .row
            lit screen_width -
            get .width negate add_to saved_top
            get saved_top over get .width call copy_cells
        next
        drop return

restore_areas:                                  ; Puts them all back. They may overlap.
        repeat  get saved_top lit saved_areas while_different  call restore_area  again
        return

sprites_end:
