; The library "game", as far as it is the same on every machine. docs/game-library.md describes it.
; Each command is `card_call NUMBER, ADDRESS, ...`, where ADDRESS says which argument is one, from 1, or is 0 for none.

.radix 10

; The screen

.macro open_screen_at width, height, address
        card_call 1, 3, width, height, address, _, _, _
.endm

.macro set_camera x, y
        card_call 2, 0, x, y, _, _, _, _
.endm

.macro set_clip x, y, width, height
        card_call 3, 0, x, y, width, height, _, _
.endm

.macro set_colour colour, red, green, blue
        card_call 4, 0, colour, red, green, blue, _, _
.endm

.macro use_palette palette
        card_call 5, 1, palette, _, _, _, _, _
.endm

; Drawing

.macro clear_screen colour
        card_call 6, 0, colour, _, _, _, _, _
.endm

.macro draw_pixel x, y, colour
        card_call 7, 0, x, y, colour, _, _, _
.endm

.macro get_pixel result, x, y
        card_call 8, 0, x, y, _, _, _, _
        card_read result, CARD_DATA
.endm

.macro draw_line x1, y1, x2, y2, colour
        card_call 9, 0, x1, y1, x2, y2, colour, _
.endm

.macro draw_rectangle x, y, width, height, colour
        card_call 10, 0, x, y, width, height, colour, _
.endm

.macro fill_rectangle x, y, width, height, colour
        card_call 11, 0, x, y, width, height, colour, _
.endm

.macro draw_circle x, y, radius, colour
        card_call 12, 0, x, y, radius, colour, _, _
.endm

.macro fill_circle x, y, radius, colour
        card_call 13, 0, x, y, radius, colour, _, _
.endm

.macro set_text_style scale, style
        card_call 14, 0, scale, style, _, _, _, _
.endm

.macro draw_text x, y, text, colour
        card_call 15, 3, x, y, text, colour, _, _
.endm

.macro draw_number x, y, number, colour
        card_call 16, 0, x, y, number, colour, _, _
.endm

.macro draw_sprite x, y, sheet, sprite, flips
        card_call 17, 3, x, y, sheet, sprite, flips, _
.endm

; Maps

.macro draw_map x, y, map
        card_call 18, 3, x, y, map, _, _, _
.endm

.macro draw_layer x, y, map, layer
        card_call 19, 3, x, y, map, layer, _, _
.endm

.macro get_tile result, map, layer, x, y
        card_call 20, 1, map, layer, x, y, _, _
        card_read result, CARD_DATA
.endm

.macro set_tile map, layer, x, y, tile
        card_call 21, 1, map, layer, x, y, tile, _
.endm

.macro count_tiles result, map, layer, x, y, width, height
        card_call 22, 1, map, layer, x, y, width, height
        card_read result, CARD_DATA
.endm

.macro take_tiles result, map, layer, x, y, width, height
        card_call 23, 1, map, layer, x, y, width, height
        card_read result, CARD_DATA
.endm

.macro restore_tiles map
        card_call 24, 1, map, _, _, _, _, _
.endm

; Sound

.macro play_music tune
        card_call 25, 1, tune, _, _, _, _, _
.endm

.macro pause_music paused
        card_call 26, 0, paused, _, _, _, _, _
.endm

.macro play_effect_at tune, semitones
        card_call 27, 1, tune, semitones, _, _, _, _
.endm

.macro play_note voice, note, frames
        card_call 28, 0, voice, note, frames, _, _, _
.endm

.macro set_instrument voice, wave, duty, volume, slide
        card_call 29, 0, voice, wave, duty, volume, slide, _
.endm

.macro set_envelope voice, attack, decay, sustain, release
        card_call 30, 0, voice, attack, decay, sustain, release, _
.endm

.macro stop_sound
        card_call 31, 0, _, _, _, _, _, _
.endm

; Saved data

.macro load_number result, slot
        card_call 32, 0, slot, _, _, _, _, _
        card_read result, CARD_DATA
.endm

.macro save_number slot, number
        card_call 33, 0, slot, number, _, _, _, _
.endm

.macro save_best slot, number
        card_call 34, 0, slot, number, _, _, _, _
.endm

.macro load_bytes offset, address, count
        card_call 35, 2, offset, address, count, _, _, _
.endm

.macro save_bytes offset, address, count
        card_call 36, 2, offset, address, count, _, _, _
.endm

; Input, and the rest

.macro get_held result, buttons
        card_call 37, 0, buttons, _, _, _, _, _
        card_read result, CARD_DATA
.endm

.macro get_pressed result, buttons
        card_call 38, 0, buttons, _, _, _, _, _
        card_read result, CARD_DATA
.endm

.macro get_random result, limit
        card_call 39, 0, limit, _, _, _, _, _
        card_read result, CARD_DATA
.endm

.macro get_distance result, x1, y1, x2, y2
        card_call 40, 0, x1, y1, x2, y2, _, _
        card_read result, CARD_DATA
.endm

.macro set_clock millions
        card_call 41, 0, millions, _, _, _, _, _
.endm

; Shorter ways to say some of those

.macro open_screen width, height
        open_screen_at width, height, SCREEN_MEMORY
.endm

.macro reset_clip
        set_clip 0, 0, 800, 480
.endm

.macro stop_music
        play_music 0
.endm

.macro play_effect tune
        play_effect_at tune, 0
.endm

.macro jump_held buttons, target
        card_call 37, 0, buttons, _, _, _, _, _
        card_jump_if 1, target
.endm

.macro jump_not_held buttons, target
        card_call 37, 0, buttons, _, _, _, _, _
        card_jump_if 0, target
.endm

.macro jump_pressed buttons, target
        card_call 38, 0, buttons, _, _, _, _, _
        card_jump_if 1, target
.endm

.macro jump_not_pressed buttons, target
        card_call 38, 0, buttons, _, _, _, _, _
        card_jump_if 0, target
.endm

; The card's plain registers

.macro get_pointer_x result
        card_read result, CARD_X
.endm

.macro get_pointer_y result
        card_read result, CARD_Y
.endm

.macro get_key result
        card_read result, CARD_KEY
.endm

.macro get_frame result
        card_read result, CARD_FRAME
.endm

.macro set_seed seed
        card_prepare seed
        card_write CARD_RANDOM, seed
.endm
