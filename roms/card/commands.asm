; The library "game", as far as it is the same on every machine. docs/game-library.md describes it.
; Each command is `card_call NUMBER, ADDRESS, ...`, where ADDRESS says which argument is one, from 1, or is 0 for none.

.radix 10

; The screen

; Like `open_screen`, with the pixels at that address.
.macro open_screen_at width, height, address
        card_call 1, 3, width, height, address, _, _, _
.endm

; From now on, the point x, y is drawn at the screen's top left corner.
.macro set_camera x, y
        card_call 2, 0, x, y, _, _, _, _
.endm

; From now on, draws only in this part of the screen. The camera does not move it.
.macro set_clip x, y, width, height
        card_call 3, 0, x, y, width, height, _, _
.endm

; Changes one of the 256 colours, also where it has already been drawn. Each part is from 0 to 255.
.macro set_colour colour, red, green, blue
        card_call 4, 0, colour, red, green, blue, _, _
.endm

; Takes the colours of a `.palette`. With 0, the usual ones come back.
.macro use_palette palette
        card_call 5, 1, palette, _, _, _, _, _
.endm

; Drawing

; Fills all within the clipping with the colour.
.macro clear_screen colour
        card_call 6, 0, colour, _, _, _, _, _
.endm

; Sets the pixel at x, y to the colour.
.macro draw_pixel x, y, colour
        card_call 7, 0, x, y, colour, _, _, _
.endm

; result = the colour of the pixel at x, y, or 0 outside the clipping.
.macro get_pixel result, x, y
        card_call 8, 0, x, y, _, _, _, _
        card_read result, CARD_DATA
.endm

; Draws a line from x1, y1 to x2, y2, including both ends.
.macro draw_line x1, y1, x2, y2, colour
        card_call 9, 0, x1, y1, x2, y2, colour, _
.endm

; Draws the outline of a rectangle whose top left corner is x, y.
.macro draw_rectangle x, y, width, height, colour
        card_call 10, 0, x, y, width, height, colour, _
.endm

; Fills a rectangle whose top left corner is x, y.
.macro fill_rectangle x, y, width, height, colour
        card_call 11, 0, x, y, width, height, colour, _
.endm

; Draws the outline of a circle whose middle is x, y.
.macro draw_circle x, y, radius, colour
        card_call 12, 0, x, y, radius, colour, _, _
.endm

; Fills a circle whose middle is x, y.
.macro fill_circle x, y, radius, colour
        card_call 13, 0, x, y, radius, colour, _, _
.endm

; For later text and numbers. The scale is from 1 to 16. The style says what x is: TEXT_LEFT, TEXT_CENTRED or
; TEXT_RIGHT. Add TEXT_CONSOLE_FONT for characters of 8x16 instead of 6x8.
.macro set_text_style scale, style
        card_call 14, 0, scale, style, _, _, _, _
.endm

; Draws text at x, y: one in quotes, or the label of one that ends with a 0. \n starts a line.
.macro draw_text x, y, text, colour
        card_call 15, 3, x, y, text, colour, _, _
.endm

; Draws a signed number in decimal at x, y.
.macro draw_number x, y, number, colour
        card_call 16, 0, x, y, number, colour, _, _
.endm

; Draws a sprite of a `.sheet`, counted from 0. The flips are FLIP_NONE, or a sum of FLIP_X, FLIP_Y and FLIP_DIAGONAL.
.macro draw_sprite x, y, sheet, sprite, flips
        card_call 17, 3, x, y, sheet, sprite, flips, _
.endm

; Maps

; Draws the layers of a `.map` that are visible in Tiled, with its top left corner at x, y.
.macro draw_map x, y, map
        card_call 18, 3, x, y, map, _, _, _
.endm

; Draws one layer of a `.map`, visible or not, with its top left corner at x, y.
.macro draw_layer x, y, map, layer
        card_call 19, 3, x, y, map, layer, _, _
.endm

; result = the number of the tile at the map's pixel x, y, or NO_TILE.
.macro get_tile result, map, layer, x, y
        card_call 20, 1, map, layer, x, y, _, _
        card_read result, CARD_DATA
.endm

; Changes the tile at the map's pixel x, y. Outside the map, nothing happens.
.macro set_tile map, layer, x, y, tile
        card_call 21, 1, map, layer, x, y, tile, _
.endm

; result = how many of the layer's tiles the box touches. The box is in the map's pixels.
.macro count_tiles result, map, layer, x, y, width, height
        card_call 22, 1, map, layer, x, y, width, height
        card_read result, CARD_DATA
.endm

; Takes away the layer's tiles that the box touches, and result = how many. The box is in the map's pixels.
.macro take_tiles result, map, layer, x, y, width, height
        card_call 23, 1, map, layer, x, y, width, height
        card_read result, CARD_DATA
.endm

; Puts back all the tiles that `take_tiles` took from the map.
.macro restore_tiles map
        card_call 24, 1, map, _, _, _, _, _
.endm

; Sound

; Plays a `.tune` over and over. If it is already playing, it goes on.
.macro play_music tune
        card_call 25, 1, tune, _, _, _, _, _
.endm

; 1 holds the music where it is, and 0 lets it go on.
.macro pause_music paused
        card_call 26, 0, paused, _, _, _, _, _
.endm

; Like `play_effect`, so many semitones higher, or lower if negative.
.macro play_effect_at tune, semitones
        card_call 27, 1, tune, semitones, _, _, _, _
.endm

; Plays a MIDI note (60 is c4) on voice 0 to 3 for so many frames. With 0 frames it lasts, and note 0 ends it.
.macro play_note voice, note, frames
        card_call 28, 0, voice, note, frames, _, _, _
.endm

; For the voice's later notes. The wave is WAVE_PULSE, WAVE_TRIANGLE, WAVE_SAW or WAVE_NOISE. The duty and the volume
; are percentages, and the slide is in semitones a second.
.macro set_instrument voice, wave, duty, volume, slide
        card_call 29, 0, voice, wave, duty, volume, slide, _
.endm

; For the voice's later notes. Attack, decay and release are in frames, and sustain is a percentage of the volume.
.macro set_envelope voice, attack, decay, sustain, release
        card_call 30, 0, voice, attack, decay, sustain, release, _
.endm

; Stops the music, the effects and the samples.
.macro stop_sound
        card_call 31, 0, _, _, _, _, _, _
.endm

; Saved data

; result = the number saved in a slot from 0 to 1,023. Each starts as 0.
.macro load_number result, slot
        card_call 32, 0, slot, _, _, _, _, _
        card_read result, CARD_DATA
.endm

; Saves the number in a slot from 0 to 1,023, where it lasts between runs.
.macro save_number slot, number
        card_call 33, 0, slot, number, _, _, _, _
.endm

; Saves the number only if it is larger than the one in the slot, as for a high score.
.macro save_best slot, number
        card_call 34, 0, slot, number, _, _, _, _
.endm

; Copies count bytes from that offset in the 4,096 bytes of saved data to the address.
.macro load_bytes offset, address, count
        card_call 35, 2, offset, address, count, _, _, _
.endm

; Copies count bytes from the address to that offset in the 4,096 bytes of saved data.
.macro save_bytes offset, address, count
        card_call 36, 2, offset, address, count, _, _, _
.endm

; Input, and the rest

; result = 1 if any of the buttons is down, or else 0. They are a sum of PAD_ and MOUSE_ names.
.macro get_held result, buttons
        card_call 37, 0, buttons, _, _, _, _, _
        card_read result, CARD_DATA
.endm

; result = 1 if any of the buttons went down in this frame, or else 0. They are a sum of PAD_ and MOUSE_ names.
.macro get_pressed result, buttons
        card_call 38, 0, buttons, _, _, _, _, _
        card_read result, CARD_DATA
.endm

; result = a random number from 0 to limit - 1.
.macro get_random result, limit
        card_call 39, 0, limit, _, _, _, _, _
        card_read result, CARD_DATA
.endm

; result = the larger of the distances across and down between x1, y1 and x2, y2.
.macro get_distance result, x1, y1, x2, y2
        card_call 40, 0, x1, y1, x2, y2, _, _
        card_read result, CARD_DATA
.endm

; Runs so many million steps a second, up to 1000, from the next frame on. `--clock` overrides it.
.macro set_clock millions
        card_call 41, 0, millions, _, _, _, _, _
.endm

; result = 1 if the keyboard is a file or a pipe and its last byte has been read, or else 0.
.macro get_input_ended result
        card_call 42, 0, _, _, _, _, _, _
        card_read result, CARD_DATA
.endm

; Shorter ways to say some of those

; Shows a screen of up to 800x480 pixels, and resets the camera and the clipping.
.macro open_screen width, height
        open_screen_at width, height, SCREEN_MEMORY
.endm

; Undoes `set_clip`, so that drawing reaches the whole screen.
.macro reset_clip
        set_clip 0, 0, 800, 480
.endm

; Stops the music, but not the effects.
.macro stop_music
        play_music 0
.endm

; Plays a `.tune` once, on voices that it borrows from the music.
.macro play_effect tune
        play_effect_at tune, 0
.endm

; Jumps if any of the buttons is down. They are a sum of PAD_ and MOUSE_ names.
.macro jump_held buttons, target
        card_call 37, 0, buttons, _, _, _, _, _
        card_jump_if 1, target
.endm

; Jumps if none of the buttons is down. They are a sum of PAD_ and MOUSE_ names.
.macro jump_not_held buttons, target
        card_call 37, 0, buttons, _, _, _, _, _
        card_jump_if 0, target
.endm

; Jumps if any of the buttons went down in this frame. They are a sum of PAD_ and MOUSE_ names.
.macro jump_pressed buttons, target
        card_call 38, 0, buttons, _, _, _, _, _
        card_jump_if 1, target
.endm

; Jumps if none of the buttons went down in this frame. They are a sum of PAD_ and MOUSE_ names.
.macro jump_not_pressed buttons, target
        card_call 38, 0, buttons, _, _, _, _, _
        card_jump_if 0, target
.endm

; The card's plain registers

; result = the mouse's x, in pixels of the screen.
.macro get_pointer_x result
        card_read result, CARD_X
.endm

; result = the mouse's y, in pixels of the screen.
.macro get_pointer_y result
        card_read result, CARD_Y
.endm

; result = the next typed byte, or 0.
.macro get_key result
        card_read result, CARD_KEY
.endm

; result = the frames since power-on.
.macro get_frame result
        card_read result, CARD_FRAME
.endm

; From now on, the numbers of `get_random` depend only on the seed.
.macro set_seed seed
        card_prepare seed
        card_write CARD_RANDOM, seed
.endm
