; Drawing the picture from the tables in scene.asm, afresh for each frame.

; Moves each floor a place down the table, which leaves the slab as a copy of the top one.
.macro add_floor
        point_at floors + (FLOOR_COUNT - 1) * FLOOR_SIZE
.move:  advance $Y, -1
        PEEK $B
        advance $Y, FLOOR_SIZE
        POKE $B
        advance $Y, -FLOOR_SIZE
        CMP $Y lo(floors)
        BNE .move
.endm

; Moves X:Y on to the next byte, and reads it.
.macro read_next register
        advance $Y, 1
        PEEK register
.endm

.macro draw_picture
        point_at scene - 1
.command:
        read_next $B
.argument:
        read_next $A
        CMP $B 0
        BEQ .run
        POKE $A CARD_DATA
        advance $B, -1
        JMP .argument
.run:   POKE $A CARD_COMMAND
        CMP $Y lo(end_of_scene - 1)
        BNE .command

        read_next spare                 ; slab_y comes next, and then the floors.
.floor: read_next $B
        POKE $B floor_x
        read_next $B
        read_next $A
        fill_rectangle [floor_x], spare, $B, CELL - 1, $A
        advance spare, CELL
        CMP spare HEIGHT
        BNE .floor
.endm
