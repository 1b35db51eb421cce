; The walls. After the last they come round again, with a faster ball.
;
; r o y g c b v p are colours, A is armoured and takes two hits, # cannot be broken, and a dot is a gap.

levels:
; Rainbow
        .byte "............"
        .byte "rrrrrrrrrrrr"
        .byte "oooooooooooo"
        .byte "yyyyyyyyyyyy"
        .byte "gggggggggggg"
        .byte "bbbbbbbbbbbb"
        .byte "............"
        .byte "............"

; Pyramid
        .byte ".....AA....."
        .byte "....pppp...."
        .byte "...vvvvvv..."
        .byte "..bbbbbbbb.."
        .byte ".cccccccccc."
        .byte "gggggggggggg"
        .byte "AA..AAAA..AA"
        .byte "............"

; Heart
        .byte "..ppp..ppp.."
        .byte ".prrrpprrrp."
        .byte ".prArrrrrrp."
        .byte ".prrrrrrrrp."
        .byte "..prrrrrrp.."
        .byte "...prrrrp..."
        .byte "....prrp...."
        .byte ".....pp....."

; Columns
        .byte "A.A.A..A.A.A"
        .byte "c.g.y..y.g.c"
        .byte "c.g.yooy.g.c"
        .byte "c.g.yooy.g.c"
        .byte "c.g.y..y.g.c"
        .byte "c.g.y..y.g.c"
        .byte "A.A.A..A.A.A"
        .byte "............"

; Robot
        .byte "..y......y.."
        .byte "..AAAAAAAA.."
        .byte ".bbbbbbbbbb."
        .byte "obb#cbb#cbbo"
        .byte "obbbbbbbbbbo"
        .byte ".bbrArrArbb."
        .byte "..bbbbbbbb.."
        .byte "............"

; Castle
        .byte "r.r..yy..r.r"
        .byte "AAA.yooy.AAA"
        .byte "vvv.yooy.vvv"
        .byte "vAvvvvvvvvAv"
        .byte "vvvvAAAAvvvv"
        .byte "bbbbA..Abbbb"
        .byte "............"
        .byte "##..####..##"

level_count = ($ - levels) / (brick_columns * brick_rows)
        .assert ($ - levels) % (brick_columns * brick_rows) == 0, "a wall has 8 rows of 12 bricks"
