; The screen: a title bar, the page, and a status bar. "\e[K" clears the rest of a row to the paper's colour.

.radix 10

BRIGHT_WHITE = ANSI_WHITE + ANSI_BRIGHT
STATUS_ROW = CONSOLE_ROWS - 1
PLACE_COLUMN = CONSOLE_COLUMNS - 35
FREE_COLUMN = CONSOLE_COLUMNS - 11
ROW_BYTES = 4 * (PAGE_COLUMNS + 1)      ; with the space or line end that hangs over the edge

page_changed: .word 1

draw_frame:
        enter 1
        call clear_console
        call2 set_colours, BRIGHT_WHITE, ANSI_BLUE
        say "\e[K ■ Notebook    "
        call2 set_colours, ANSI_CYAN + ANSI_BRIGHT, ANSI_BLUE
        loads s0, storage
        jump_ltc s0, BLANK_DISK, .keys
        say "Just type. It saves by itself.    "
.keys:  say "←↑↓→ or a click moves the cursor."
        call2 set_colours, ANSI_RED, ANSI_BLACK
        loadc r0, 1
.margin:
        moves r0, s1
        call1 move_cursor, PAGE_LEFT - 2
        say "│"
        addc r0, r0, 1
        jump_ltc r0, STATUS_ROW, .margin
        leave 1

draw_changes:
        loads s0, page_changed
        jump_zero s0, .status
        call draw_page
.status:
        call draw_status
        call cursor_row
        loads s1, top_row
        subs s0, s0, s1
        addc s0, s0, PAGE_TOP
        push s0
        call cursor_column
        addc s0, s0, PAGE_LEFT
        pop s1
        jmp move_cursor

draw_page:
        enter 1
        storec 0, page_changed
        call2 set_colours, BRIGHT_WHITE, ANSI_BLACK
        clrs r0
.row:   addc s1, r0, PAGE_TOP
        call1 move_cursor, PAGE_LEFT
        say "\e[K"
        loads s0, top_row
        adds s0, s0, r0
        call draw_row
        addc r0, r0, 1
        jump_ltc r0, PAGE_ROWS, .row
        loads s0, end_of_text
        jump_nec s0, text, .done
        call2 move_cursor, PAGE_LEFT, PAGE_TOP
        call2 set_colours, ANSI_BLACK + ANSI_BRIGHT, ANSI_BLACK
        say "An empty page. Write something..."
.done:  leave 1

; Prints the row s0. Copying it to where `print` can reach is far quicker than printing byte by byte.
draw_row:
        call row_span
        subs s2, s1, s0
        jump_zero s2, .done
        jump_ltc s2, ROW_BYTES, .fits   ; only a damaged disk could hold a longer row
        loadc s2, ROW_BYTES
.fits:  addc s3, s2, row_buffer
        clrs s4
        rstores s4, s3
        moves s0, s1
        call1 copy_bytes, row_buffer
        print row_buffer
.done:  return

; Fills the status bar with a message, and goes on to the cursor's place.
.macro status ink, paper, message
        call2 set_colours, ink, paper
        say "\e[K "
        say message
        jmp draw_place
.endm

draw_status:
        call2 move_cursor, 0, STATUS_ROW
        loads s0, storage
        jump_eqc s0, NO_DISK, .no_disk
        jump_eqc s0, FOREIGN_DISK, .foreign
        loads s0, save_failed
        jump_nonzero s0, .failed
        loads s0, stored
        jump_eqc s0, DISK_REWOUND, .rewound
        jump_eqc s0, DISK_NOT_STORED, .not_stored
        loads s0, refused
        jump_nonzero s0, .full
        loads s0, storage
        jump_eqc s0, BLANK_DISK, .blank
        status ANSI_BLACK, ANSI_GREEN, "Saved"
.blank: status ANSI_BLACK, ANSI_WHITE, "A new notebook"
.full:  status ANSI_BLACK, ANSI_YELLOW, "Saved, but the notebook is full"
.no_disk:
        status BRIGHT_WHITE, ANSI_RED, "NOT SAVING: there is no disk. Start with --disk FILE"
.foreign:
        status BRIGHT_WHITE, ANSI_RED, "NOT SAVING: the disk holds something else, and is left alone"
.rewound:
        status ANSI_BLACK, ANSI_YELLOW, "NOT SAVED: rewound. Typing replaces the later text on the disk"
.not_stored:
        status BRIGHT_WHITE, ANSI_RED, "NOT SAVED: the disk is not being stored"
.failed:
        status BRIGHT_WHITE, ANSI_RED, "NOT SAVED: the disk cannot be written to"

draw_place:
        call2 move_cursor, PLACE_COLUMN, STATUS_ROW
        say "Row "
        call cursor_row
        addc s0, s0, 1
        call print_unsigned
        say ", column "
        call cursor_column
        addc s0, s0, 1
        call print_unsigned
        call2 move_cursor, FREE_COLUMN, STATUS_ROW
        loadc s0, text + CAPACITY
        loads s1, end_of_text
        subs s0, s0, s1
        call print_unsigned
        say " free"
        return
