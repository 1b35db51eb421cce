; Title: Notebook
; About: A notebook that saves every key as you type it. Your text is still on NVP's disk the next time you open it.
; Controls: Type. Arrows or a click move the cursor, Backspace rubs out.
; Touch controls: Tap to move the cursor and to type.
; Touch buttons: typing
; Disk: yes
;
; The text is one run of UTF-8 bytes with a 0 after it. A position is the address of a character in it.

.include "card"
.include "disk"
.include "print"
.radix 10

CAPACITY = 60_000                       ; bytes
PAGE_COLUMNS = 92
PAGE_ROWS = CONSOLE_ROWS - 4            ; between the two bars, with a blank row beside each
PAGE_LEFT = 5
PAGE_TOP = 2

TAB = 4
KEYS_PER_FRAME = 200                    ; so that the screen keeps up with a long paste
REPEAT_DELAY = 18                       ; frames before a held arrow repeats,
REPEAT_EVERY = 2                        ; and between repeats
DELETE = 127

; Whether a byte is the second, third or fourth of a character. Changes s6.
.macro jump_if_continuation byte, target
        divc s6, byte, 64
        jump_eqc s6, 0b10, target
.endm

        storec text, row_starts
        call unlock_card
        call open_notebook
        call check_storage
        call draw_frame
.frame: call scroll_to_cursor
        call draw_changes
.rest:  call next_frame
        storec 0, touched
        call read_keys
        call read_arrows
        call read_mouse
        call save_changes
        call check_storage
        loads s0, touched
        jump_zero s0, .rest
        jmp .frame

touched:      .word 0                   ; whether there is anything new to show in this frame
arrow_frames: .word 0                   ; until the held arrow acts again

read_keys:
        enter 1
        loadc r0, KEYS_PER_FRAME
.next:  loadb s0, CONSOLE
        jump_zero s0, .done
        stores s0, touched
        call take_key
        repeat r0, .next
.done:  leave 1

take_key:
        jump_gtc s0, DELETE, take_utf8_byte
        storec 0, partial_size          ; a character that was left unfinished is dropped
        jump_eqc s0, '\b', delete_backwards
        jump_eqc s0, DELETE, delete_forwards
        jump_eqc s0, '\t', insert_tab
        jump_eqc s0, '\n', insert_byte
        jump_gec s0, ' ', insert_byte
        return

partial:      .word 0                   ; a character of several bytes is gathered here, so that it goes in whole
partial_size: .word 0

take_utf8_byte:
        loads s1, partial_size
        jump_if_continuation s0, .continue
        clrs s1
        stores s1, partial_size
        jump_ltc s0, 0xC2, .done        ; no character starts with these
        jump_gtc s0, 0xF4, .done
        jmp .gather
.continue:
        jump_zero s1, .done
.gather:
        addc s2, s1, partial
        store_byte s0, s2
        addc s1, s1, 1
        stores s1, partial_size
        loadb s0, partial
        loadc s2, 2
        jump_ltc s0, 0xE0, .sized
        loadc s2, 3
        jump_ltc s0, 0xF0, .sized
        loadc s2, 4
.sized: jump_lt s1, s2, .done
        storec 0, partial_size
        call1 insert, partial
.done:  return

; An arrow acts when it goes down and then, after a pause, again and again.
read_arrows:
        loads s0, pressed
        loadc s1, REPEAT_DELAY
        jump_any s0, PAD_ARROWS, .act
        loads s0, held
        jump_none s0, PAD_ARROWS, .done
        loads s1, arrow_frames
        subc s1, s1, 1
        stores s1, arrow_frames
        jump_nonzero s1, .done
        loadc s1, REPEAT_EVERY
.act:   stores s1, arrow_frames
        stores s0, touched
        jump_any s0, PAD_LEFT, move_left
        jump_any s0, PAD_RIGHT, move_right
        jump_any s0, PAD_UP, move_up
        jmp move_down
.done:  return

GLYPH_WIDTH = 8
GLYPH_HEIGHT = 16

; The cursor follows the pointer while the button is down. Above or below the page, that scrolls a row each frame.
read_mouse:
        loads s0, held
        jump_none s0, MOUSE_LEFT, .done
        stores s0, touched
        loads s0, CARD_X
        addc s0, s0, GLYPH_WIDTH / 2
        divc s0, s0, GLYPH_WIDTH
        subc s0, s0, PAGE_LEFT
        clrs s1
        loadc s2, PAGE_COLUMNS
        call clamp
        stores s0, goal_column
        loads s0, CARD_Y
        divc s0, s0, GLYPH_HEIGHT
        subc s0, s0, PAGE_TOP
        loadc s1, -1
        loadc s2, PAGE_ROWS
        call clamp
        loads s1, top_row
        adds s0, s0, s1
        jump_ltc s0, SIGN_BIT, move_to_row
        clrs s0
        jmp move_to_row
.done:  return

.include "notebook/edit.asm"
.include "notebook/rows.asm"
.include "notebook/draw.asm"
.include "notebook/storage.asm"

; Large buffers come last, where they take no room in the ROM.
.align 4096
text:       .space CAPACITY + 4
row_starts: .space 4 * (CAPACITY + 2)
row_buffer: .space ROW_BYTES + 4
sample:     .space SAMPLE_SIZE
