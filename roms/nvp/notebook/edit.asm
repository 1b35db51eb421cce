; Changing the text and moving the cursor.

.radix 10

NO_COLUMN = -1

end_of_text: .word text                 ; the position of the 0
cursor:      .word text
goal_column: .word NO_COLUMN            ; what up and down aim for, remembered while they pass through shorter rows
refused:     .word 0                    ; whether the last change did not fit

insert_tab:
        enter 1
        call cursor_column
        modc s0, s0, TAB
        loadc r0, TAB
        subs r0, r0, s0
.space: call1 insert_byte, ' '
        repeat r0, .space
        leave 1

insert_byte:
        storeb s0, partial
        loadc s0, partial
        loadc s1, 1
        ; and on into insert

; Puts the s1 bytes at s0 in before the cursor.
insert: enter 3
        moves s0, r0
        moves s1, r1
        loads s0, end_of_text
        adds s0, s0, r1
        jump_gtc s0, text + CAPACITY, .full
        loads r2, cursor
        moves r2, s1
        adds s0, r2, r1
        call move_tail
        moves r2, s0
        moves r0, s1
        moves r1, s2
        call copy_bytes
        adds s0, r2, r1
        call place_cursor
        leave 3
.full:  storec 1, refused
        call2 beep, 45, 6
        leave 3

delete_backwards:
        loads s0, cursor
        jump_eqc s0, text, .done
        call move_left
        jmp delete_forwards
.done:  return

delete_forwards:
        loads s0, cursor
        call next_position
        moves s0, s1
        loads s0, cursor
        jump_ne s0, s1, move_tail
        return

; Moves the text from the position s1 onwards to the position s0. Every change comes through here.
move_tail:
        loads s2, end_of_text
        subs s2, s2, s1
        adds s3, s0, s2
        stores s3, end_of_text
        addc s2, s2, 1
        call copy_bytes
        storec 0, refused
        storec 1, unsaved
        storec 1, page_changed
        storec NO_COLUMN, goal_column
        loads s0, cursor
        jmp forget_rows

; s0 = the position after s0, or the end.
next_position:
        load_byte s1, s0
        jump_zero s1, .done
.next:  addc s0, s0, 1
        load_byte s1, s0
        jump_if_continuation s1, .next
.done:  return

; s0 = the position before s0, or the start.
previous_position:
        jump_eqc s0, text, .done
        subc s0, s0, 1
        load_byte s1, s0
        jump_if_continuation s1, previous_position
.done:  return

move_left:
        loads s0, cursor
        call previous_position
        jmp place_cursor

move_right:
        loads s0, cursor
        call next_position
place_cursor:
        stores s0, cursor
        storec NO_COLUMN, goal_column
        return

move_up:
        call take_aim
        jump_zero s0, .start
        subc s0, s0, 1
        jmp move_to_row
.start: call1 place_cursor, text
        return

move_down:
        call take_aim
        addc s0, s0, 1
        jmp move_to_row

; Sets the goal column unless there is one. s0 = the cursor's row.
take_aim:
        loads s0, goal_column
        jump_nec s0, NO_COLUMN, cursor_row
        call cursor_column
        stores s0, goal_column
        jmp cursor_row

; Puts the cursor as near to the goal column as the row s0 allows, or at the end if there is no such row.
move_to_row:
        enter 3
        call row_span
        moves s0, r0
        moves s1, r1
        loads r2, goal_column
        loads s0, end_of_text
        jump_gt r0, s0, .end
.next:  jump_zero r2, .found
        moves r0, s0
        call next_position
        jump_eq s0, r0, .found
        jump_eq s0, r1, .found
        moves s0, r0
        subc r2, r2, 1
        jmp .next
.found: stores r0, cursor
        leave 3
.end:   call place_cursor
        leave 3
