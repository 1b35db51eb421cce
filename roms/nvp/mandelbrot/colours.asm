; From counts to colours.

.radix 10

SHADES = 32                             ; in a palette, which runs round in a circle

; Eight colours. Each is three digits: red and green from 0 to 7, then blue from 0 to 3.
.macro shades first, second, third, fourth, fifth, sixth, seventh, eighth
        shade first
        shade second
        shade third
        shade fourth
        shade fifth
        shade sixth
        shade seventh
        shade eighth
.endm

.macro shade digits
        .byte digits / 100 << 5 | digits / 10 % 10 << 2 | digits % 10
.endm

palettes:
        shades 001, 002, 012, 013, 023, 033, 133, 143   ; dusk
        shades 243, 253, 353, 463, 563, 673, 773, 772
        shades 771, 761, 760, 750, 740, 640, 630, 620
        shades 520, 510, 410, 310, 301, 201, 101, 101
        shades 100, 200, 300, 400, 500, 600, 700, 710   ; fire
        shades 720, 730, 740, 750, 760, 770, 771, 772
        shades 773, 763, 753, 743, 643, 633, 533, 523
        shades 422, 412, 312, 302, 202, 201, 101, 100
        shades 011, 021, 031, 041, 051, 151, 161, 261   ; lagoon
        shades 361, 461, 571, 671, 772, 773, 673, 573
        shades 473, 373, 273, 163, 063, 053, 043, 033
        shades 023, 123, 113, 103, 102, 002, 001, 001
        shades 102, 203, 303, 403, 503, 603, 702, 701   ; rainbow
        shades 700, 720, 730, 740, 750, 760, 770, 670
        shades 570, 370, 170, 060, 061, 062, 063, 053
        shades 043, 033, 023, 013, 003, 002, 001, 101
palettes_end:

palette:         .word 0                ; its distance from the first
colour_of_count: .space FIRST_COUNT + MOST_ITERATIONS + 4       ; INSIDE stays black

change_colours:
        loads s0, palette
        addc s0, s0, SHADES
        modc s0, s0, palettes_end - palettes
        stores s0, palette
        call mix_colours
        jmp repaint

; High counts lie close together, so the higher the count, the more slowly the colour moves on.
mix_colours:
        spend MOST_ITERATIONS * 28
        loads s3, palette
        addc s3, s3, palettes
        loadc s0, FIRST_COUNT
        clrs s1                         ; the shade, in 256ths
.count: divc s2, s1, 256
        modc s2, s2, SHADES
        adds s2, s2, s3
        load_byte s2, s2
        addc s4, s0, colour_of_count
        store_byte s2, s4
        addc s2, s0, 26
        loadc s4, 30 * 256
        divs s2, s4, s2
        adds s1, s1, s2
        addc s0, s0, 1
        jump_ltc s0, FIRST_COUNT + MOST_ITERATIONS, .count
        return
