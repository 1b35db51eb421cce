; Pixels and rectangles, in the colour that `ink` holds. What lies outside the screen is left out.
;
;       set ink orange
;       lit 100 lit 50 lit 200 lit 80 call rectangle
;
; A colour is RRRGGGBB. A frame's steps are enough to fill about 150,000 pixels, so a game redraws only what changes.

        .include "math"
        .include "memory"
        jump screen_end

screen          = 6_000_000
screen_width    = 800
screen_height   = 480

black           = 0b000_000_00
navy            = 0b001_001_01
slate           = 0b010_010_01
grey            = 0b100_100_10
silver          = 0b110_110_11
white           = 0b111_111_11
red             = 0b111_001_00
orange          = 0b111_100_00
yellow          = 0b111_110_00
green           = 0b001_110_01
cyan            = 0b001_110_11
blue            = 0b001_011_11
purple          = 0b101_010_11
pink            = 0b111_011_10

ink:    .word white

pixel_address:                                  ; ( x y -- address ) The point must be on the screen.
        lit screen_width * + lit screen + return

inside: take4 .left .top .width .height         ; ( x y left top width height -- flag ) 1 if x, y is in it, else 0.
        get .top get .height call within
        swap get .left get .width call within
        and return

plot:   take2 .x .y                             ; ( x y -- ) Sets the pixel to the colour in `ink`.
        get .x lit 0 <jump .outside  get .x lit screen_width-1 >jump .outside
        get .y lit 0 <jump .outside  get .y lit screen_height-1 >jump .outside
        get ink get .x get .y call pixel_address !
.outside:
        return

; ( first count limit -- first count ) The part of a range that lies from 0 to limit - 1.
clip_range: take .limit
        over + lit 0 get .limit call clamp
        swap lit 0 get .limit call clamp
        tuck - lit 0 jump maximum

; ( x y width height -- x y width height ) The part of a rectangle that is on the screen.
clip:   take4 .x .y .width .height
        get .x get .width lit screen_width call clip_range
        get .y get .height lit screen_height call clip_range
        push swap pop return

rectangle:                                      ; ( x y width height -- ) Fills it with the colour in `ink`.
        call clip take2 .width .height
        call pixel_address
        lit 0 get .height for .row
            dup get ink swap get .width call fill_cells
            lit screen_width +
        next
        drop return

outline: take .thickness                        ; ( x y width height thickness -- ) Drawn inside the rectangle.
        get ink dup get .thickness jump edges

; ( x y width height light dark thickness -- ) An outline that is light at the top and left, so that it looks raised.
; It leaves `dark` in the ink.
edges:  take3 .light .dark .thickness
        take4 .x .y .width .height
        get .light put ink
        get .x get .y get .width get .thickness call rectangle
        get .x get .y get .thickness get .height call rectangle
        get .dark put ink
        get .x  get .y get .height + get .thickness -  get .width get .thickness call rectangle
        get .x get .width + get .thickness -  get .y  get .thickness get .height jump rectangle

screen_end:
