; From shades to pixels. The card has only 256 colours, so each shade is a pattern of 2x2 pixels that mixes the nearest
; ones. The assembler works the patterns out: a word each, the two top pixels and then the two bottom ones.

.radix 10

SHADES = 256
BLEND = SHADES / 8                      ; shades from one colour of a palette to the next
PALETTE_NAME = 4 * SHADES
PALETTE_SIZE = PALETTE_NAME + 12

; One pixel of the colour (red, green, blue), each in quarters of the card's steps. `lift` rounds it up or down.
.macro dithered lift
        .byte (red + lift) / 4 << 5 | (green + lift) / 4 << 2 | (blue + lift) / 4
.endm

.macro mix channel, shift, top, from, to, step
        .set channel, ((from >> shift & 255) * (BLEND - step) + (to >> shift & 255) * step) * top * 4 / (255 * BLEND)
.endm

.macro blend from, to
  .rept BLEND, step
        mix red, 16, 7, from, to, step
        mix green, 8, 7, from, to, step
        mix blue, 0, 3, from, to, step
        dithered 0
        dithered 2
        dithered 3
        dithered 1
  .endr
.endm

; Eight colours as 0xRRGGBB, in a circle. The first is the darkest and the fifth the brightest.
.macro define_palette name, first, second, third, fourth, fifth, sixth, seventh, eighth
.start: blend first, second
        blend second, third
        blend third, fourth
        blend fourth, fifth
        blend fifth, sixth
        blend sixth, seventh
        blend seventh, eighth
        blend eighth, first
        .string name
        .space .start + PALETTE_SIZE - $
.endm

palettes:
        define_palette "Sunset",  0x100040, 0x500880, 0xC02080, 0xFF7040, 0xFFE880, 0x40D8C0, 0x1070D0, 0x102090
        define_palette "Fire",    0x000000, 0x400000, 0xB01000, 0xFF7000, 0xFFD820, 0xFFFFC0, 0xFF9000, 0x901000
        define_palette "Ocean",   0x000030, 0x002880, 0x0070D0, 0x20C8F0, 0xE0FFFF, 0x40E0B0, 0x009080, 0x004060
        define_palette "Neon",    0x000000, 0x200060, 0x8000E0, 0xFF30C0, 0xFFE0FF, 0x20E8FF, 0x0060E0, 0x001060
        define_palette "Forest",  0x001000, 0x004020, 0x109030, 0x80D830, 0xFFFF90, 0xF0A020, 0x904010, 0x302000
        define_palette "Rainbow", 0x4000C0, 0x0060FF, 0x00D0E0, 0x20E040, 0xFFF020, 0xFF8000, 0xFF1040, 0xC000C0
palettes_end:

; Draws `shades` as the row s0.
paint_row:
        call look_up_patterns
        mulc s0, s0, 2 * WIDTH
        addc s0, s0, picture
        loadcv v6, 1 << 16
        loadc s1, WIDTH
; Side by side, the top halves of an even and an odd pattern make four pixels of one line, and the bottom halves four
; of the next. The line is not a whole number of vectors, so the last overlaps the one before.
.rept (WIDTH + VECTOR_SIZE - 1) / VECTOR_SIZE, group
  .x = (group + 1) * VECTOR_SIZE > WIDTH ? WIDTH - VECTOR_SIZE : group * VECTOR_SIZE
        loadv v0, evens + .x
        loadv v1, odds + .x
        modv v2, v0, v6
        subv v2, v0, v2
        divv v3, v1, v6
        addv v2, v2, v3
        addc s2, s0, .x
        rstorev v2, s2
        mulv v0, v0, v6
        modv v1, v1, v6
        addv v0, v0, v1
        adds s2, s2, s1
        rstorev v0, s2
.endr
        return

; The vector unit finds the patterns' addresses, but it cannot load from eight places, so they are fetched one by one.
; Keeps s0.
look_up_patterns:
        loads s1, palette
        addc s1, s1, palettes
        broadcast v1, s1
        loadcv v2, SHADES
        loadcv v3, 4
.rept ROW_VECTORS, group
        loadv v0, shades + group * VECTOR_SIZE
        modv v0, v0, v2
        mulv v0, v0, v3
        addv v0, v0, v1
        storev v0, shades + group * VECTOR_SIZE
.endr
.rept COLUMNS, cell
        loads s1, shades + 4 * cell
        rloads s1, s1
        stores s1, (cell % 2 == 0 ? evens : odds) + cell / 2 * 4
.endr
        return
