; Word wrap. `row_starts` lists the position at which each row begins. It is worked out only as far as it is asked for,
; and a change throws away only the rows that it can affect. The last row ends one past the text's 0.

.radix 10

rows_known: .word 0                     ; rows whose end is in the table too
top_row:    .word 0                     ; the first on the screen

.macro load_row_start result, row
        mulc result, row, 4
        addc result, result, row_starts
        rloads result, result
.endm

; s0 = the start of the row after the one that starts at s0: past a line end, or past the last space that fits, or
; in the middle of a word that is longer than a row.
wrap:   clrs s2                         ; columns so far
        clrs s3                         ; the position after the last space
        loadc s4, 1
        loadc s5, PAGE_COLUMNS
.next:  load_byte s1, s0
        adds s0, s0, s4
        jump_if_continuation s1, .next
        jump_gtc s1, ' ', .count
        jump_nec s1, ' ', .done         ; a line end or the 0
        moves s0, s3
.count: adds s2, s2, s4
        jump_le s2, s5, .next
        subs s0, s0, s4
        jump_zero s3, .done
        moves s3, s0
.done:  return

; Adds a row to the table. s0 = 0 if there are no more.
learn_row:
        loads s0, rows_known
        load_row_start s0, s0
        loads s1, end_of_text
        jump_gt s0, s1, .no_more
        call wrap
        loads s1, rows_known
        addc s1, s1, 1
        stores s1, rows_known
        mulc s1, s1, 4
        addc s1, s1, row_starts
        rstores s0, s1
        return
.no_more:
        clrs s0
        return

; s0 and s1 = the starts of the row s0 and of the next. Beyond the last row, both are past the end of the text.
row_span:
        enter 1
        moves s0, r0
.check: loads s0, rows_known
        jump_gt s0, r0, .known
        call learn_row
        jump_nonzero s0, .check
        loads s0, end_of_text
        addc s0, s0, 1
        moves s0, s1
        leave 1
.known: load_row_start s0, r0
        addc r0, r0, 1
        load_row_start s1, r0
        leave 1

; s0 = the last row in the table that starts at or before the position s0, found by halving.
search_rows:
        clrs s1
        loads s2, rows_known
.halve: jump_eq s1, s2, .found
        adds s3, s1, s2
        addc s3, s3, 1
        divc s3, s3, 2
        load_row_start s4, s3
        jump_gt s4, s0, .earlier
        moves s3, s1
        jmp .halve
.earlier:
        subc s2, s3, 1
        jmp .halve
.found: moves s1, s0
        return

; The text has changed at the position s0. A word that got shorter may now fit on the row above, and if it was too long
; for a row, on the one above that.
forget_rows:
        loads s1, rows_known
        load_row_start s1, s1
        addc s1, s1, 2 * ROW_BYTES
        jump_gt s0, s1, .done           ; too far beyond the table to matter, as in a long paste
        call search_rows
        jump_gtc s0, 2, .keep
        loadc s0, 2
.keep:  subc s0, s0, 2
        stores s0, rows_known
.done:  return

; s0 = the cursor's row.
cursor_row:
        loads s0, rows_known
        load_row_start s1, s0
        loads s0, cursor
        jump_gt s1, s0, search_rows
        call learn_row
        jmp cursor_row

; s0 = the cursor's column.
cursor_column:
        call cursor_row
        load_row_start s1, s0
        loads s2, cursor
        clrs s0
.next:  jump_eq s1, s2, .done
        load_byte s3, s1
        addc s1, s1, 1
        jump_if_continuation s3, .next
        addc s0, s0, 1
        jmp .next
.done:  return

scroll_to_cursor:
        call cursor_row
        loads s1, top_row
        jump_lt s0, s1, .scroll
        addc s1, s1, PAGE_ROWS
        jump_lt s0, s1, .done
        subc s0, s0, PAGE_ROWS - 1
.scroll:
        stores s0, top_row
        storec 1, page_changed
.done:  return
