; What the picture shows.

; A call of the library "game" takes five bytes for each argument. To save room, most of the picture is a list of the
; card's commands instead, where an argument takes one byte and can be one of the game's variables. Each entry has the
; count of its arguments, those arguments with the last one first, and the command's number.
CLEAR_SCREEN   = 6
FILL_RECTANGLE = 11
SET_TEXT_STYLE = 14
DRAW_TEXT      = 15
DRAW_NUMBER    = 16

PANEL_X = (FIELD_WIDTH + WIDTH) / 2     ; The panel's middle.

scene:        .byte 1, COLOUR_BLACK, CLEAR_SCREEN
              .byte 5
sky:          .byte SKY, HEIGHT, FIELD_WIDTH, 0, 0, FILL_RECTANGLE
              .byte 5, RUBBLE, CELL - 1
rubble_width: .byte 0
rubble_y:     .byte HEIGHT
rubble_x:     .byte 0, FILL_RECTANGLE
              .byte 2, TEXT_CENTRED, 1, SET_TEXT_STYLE
              .byte 4, COLOUR_WHITE
message:      .byte help_text, 11, FIELD_WIDTH / 2, DRAW_TEXT
              .byte 4, COLOUR_GREY, labels_text, 33, PANEL_X, DRAW_TEXT
              .byte 2, TEXT_CENTRED, 2, SET_TEXT_STYLE
              .byte 4, COLOUR_CYAN, name_text, 9, PANEL_X, DRAW_TEXT
              .byte 2, TEXT_CENTRED, 3, SET_TEXT_STYLE
              .byte 4, COLOUR_WHITE
score:        .byte 0, 44, PANEL_X, DRAW_NUMBER
              .byte 4, GOLD
best:         .byte 0, 89, PANEL_X, DRAW_NUMBER
end_of_scene:

; The slab, and then the floors below it, as far as they can be seen. The title shows those that are written here.
FLOOR_SIZE = 3
FLOOR_COUNT = (HEIGHT - SCROLL_Y) / CELL
slab_y:       .byte HEIGHT - 6 * CELL
floors:
slab_x:       .byte 5 * CELL
slab_width:   .byte 3 * CELL
slab_colour:  .byte #9c
top_floor_x:  .byte 4 * CELL, 3 * CELL, #fc
              .byte 4 * CELL, 4 * CELL, #f4
              .byte 3 * CELL, FULL_SLAB, #ec
              .byte 3 * CELL, FULL_SLAB, #e0
              .byte 3 * CELL, FULL_SLAB, STONE
              .space FLOOR_COUNT * FLOOR_SIZE - ($ - floors)
        .assert hi(scene) == hi($ - 1), "one value of X must reach the scene and the floors"

floor_x:      .byte 0                   ; The x of the floor being drawn, since no register is free.
