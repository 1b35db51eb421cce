; Prints characters, texts and numbers, wrapping and scrolling as needed.

column:         .word 0                 ; COLUMNS when the row is full: it wraps only if more follows
row:            .word 0
text_ink:       .word PLAIN_INK
base:           .word 10

; ( -- address )
cursor_cell:
        get row lit COLUMNS * get column + lit WANTED_TEXT + return

; ( -- character )
before_cursor:
        call cursor_cell 1- @ lit 255 and return

; ( text_cell -- )
store_at_cursor:
        call cursor_cell !
        assign text_changed, 1
        return

; ( first_row -- ) Blanks the text from that row down, and moves the cursor there.
clear_from_row:
        dup put row
        assign column, 0
        assign text_changed, 1
        lit COLUMNS * dup lit WANTED_TEXT + lit TEXT_CELLS rot - lit 0 jump fill_cells

clear_text:
        lit 0 jump clear_from_row

next_row:
        assign column, 0
        increment row
        get row lit ROWS <jump done
        lit WANTED_TEXT+COLUMNS lit WANTED_TEXT lit TEXT_CELLS-COLUMNS call copy_cells
        lit ROWS-1 jump clear_from_row

; ( width -- ) Wraps early, so that something this wide is not split.
make_room:
        get column if_zero drop_one
        get column + lit COLUMNS >jump next_row
        return

new_line:
        lit '\n' call generate_unseen
        jump next_row

fresh_line:
        get column if_not_zero new_line
        return

; ( character -- )
print_character:
        dup lit '\n' =jump .line_end
        if_outside ' ', '~', .strange
        dup call announce
        get column lit COLUMNS <jump .fits
        call next_row
.fits:  get text_ink lit 8 << or call store_at_cursor
        increment column
        return
.line_end:
        drop jump new_line
.strange:
        drop lit '?' jump print_character

; A space that falls beyond the end of a row is not carried over to the next.
print_space:
        lit ' '
        get column lit COLUMNS <jump print_character
        jump announce

; Takes back the last character, on the screen and on a terminal.
rub_out:
        lit BACKSPACE call generate_unseen
        lit ' ' call generate_unseen
        lit BACKSPACE call generate_unseen
        get column if_not_zero .step
        decrement row
        assign column, COLUMNS
.step:  decrement column
        lit 0 jump store_at_cursor

; ( address length -- )
print_characters:
        dup lit 1 <jump drop_two
        over @ call print_character
        swap 1+ swap 1- jump print_characters

; ( address -- length ) Measures up to the next space or control code.
word_length:
        dup
.next:  dup @ lit ' '+1 <jump .end
        1+ jump .next
.end:   swap - return

; ( address -- ) Prints a text that ends with 0, wrapping between words. Codes \x01 to \x03 pick one of the inks.
print_text:
        dup @ dup if_zero drop_two
        dup lit ' ' >jump .word
        dup lit ' ' =jump .space
        dup lit '\n' =jump .line_end
        field .inks-1 put text_ink
        1+ jump print_text
.word:  drop dup call word_length dup call make_room
        over over call print_characters
        + jump print_text
.space: drop call print_space
        1+ jump print_text
.line_end:
        call print_character
        1+ jump print_text
.inks:  .word PLAIN_INK, TYPING_INK, QUIET_INK

; ( n -- width )
number_width:
        dup call is_negative negate swap
.digit: swap 1+ swap get base /mod nip dup if_not_zero .digit
        drop return

; ( n -- )
print_number:
        dup call number_width call make_room
        dup lit -1 >jump .digits
        lit '-' call print_character
; The sign comes off each digit, since the most negative number has no positive twin.
.digits:
        get base /mod call .leading
        call absolute field .symbols jump print_character
.leading:
        0; jump .digits
.symbols: .byte "0123456789ABCDEF"

; ( n -- )
print_number_and_space:
        call print_number
        jump print_space

; ( most -- ) Prints the stack's depth, and that many numbers from its top, without changing it.
print_stack:
        put .left
        query DATA_DEPTH put .depth
        say "<"
        get .depth call print_number
        say "> "
        get .left get .depth call minimum put .left
        get .left get .depth =jump .next
        say "... "
.next:  get .left 0; 1- dup put .left
        call pick call print_number_and_space
        jump .next
.left:  .word 0
.depth: .word 0
