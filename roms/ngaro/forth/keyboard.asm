; Reads keys, and edits the line that is being typed.
;
; The key port cannot be looked at without taking the key. So keys that are read in search of Esc, while a program
; runs, wait in a queue of our own.

keys_added:     .word 0
keys_taken:     .word 0
line_length:    .word 0
after_return:   .word 0                 ; 1 from a line that ends in CR until the next key, which may be its LF

unlock_card:
        send 'G', PAD_PORT
        send 'A', PAD_PORT
        send 'M', PAD_PORT
        send 'E', PAD_PORT
        return

forget_keys:
        assign keys_added, 0
        assign keys_taken, 0
        return

; ( count -- address )
queue_slot:
        lit QUEUE_SIZE-1 and lit KEY_QUEUE + return

; ( -- key ) Moves one key from the port to the queue. Gives 0 if there is none, or no room.
queue_key:
        lit 0
        get keys_added get keys_taken - lit QUEUE_SIZE =jump done
        drop lit KEY_PORT in dup if_zero done
        dup get keys_added call queue_slot !
        increment keys_added
        return

; ( -- key ) The next key, or 0, left in the queue.
peek_key:
        call oldest_key dup if_zero done
        get after_return if_zero done
        assign after_return, 0
        dup lit '\n' !jump done
        drop increment keys_taken
oldest_key:
        get keys_added get keys_taken =jump queue_key
        get keys_taken call queue_slot @ return

; ( -- key ) The next key, or 0.
take_key:
        call peek_key dup if_zero done
        increment keys_taken
        return

; Blocks until a key or a click.
idle:   call show_everything
        lit TYPING_INK call paint_cursor
        send 0, EVENT_PORT
        wait
        lit PAPER call paint_cursor
        lit RANDOM_PORT in lit FRAME_PORT in + lit RANDOM_PORT out      ; the typist's timing makes `random` vary
        return

; ( -- key ) The turtle is on view only while this waits, so it never gets into a drawing.
wait_for_typing:
        call take_key dup if_not_zero done
        drop call flip_turtle call idle call flip_turtle
        jump wait_for_typing

; ( -- key ) A file or a pipe may end in the middle of a line, and that counts as Enter.
key_for_line:
        get line_length if_zero wait_for_typing
        call peek_key if_not_zero wait_for_typing
        send INPUT_ENDED, COMMAND_PORT
        lit RESULT_PORT in if_zero wait_for_typing
        lit '\n' return

; Fills LINE, and ends it with 0.
read_line:
        assign line_length, 0
        assign text_ink, TYPING_INK
.key:   call key_for_line
        dup lit '\r' =jump .return
        dup lit '\n' =jump .enter
        call edit_line
        jump .key
.return:
        drop lit '\n'
        assign after_return, 1
.enter: call print_character
        lit 0 get line_length lit LINE + !
        get line_length 0; 1+ push
        lit LINE lit LAST_LINE pop jump copy_cells

; ( key -- )
edit_line:
        dup lit BACKSPACE =jump .backspace
        dup lit DELETE =jump .backspace
        dup lit '\t' =jump .tab
        dup lit ESCAPE =jump .escape
        dup lit DELETE >jump beyond_ascii
        dup lit '\x0B' =jump blank
        dup lit '\x0C' =jump blank
        if_outside ' ', '~', drop_one
        jump append_to_line
.backspace:
        drop jump shorten_line
; A tab in the middle of a line, or of pasted text, is only white space.
.tab:   drop get line_length if_not_zero .space
        call peek_key if_zero recall_line
.space: lit ' ' jump append_to_line
; A terminal sends an arrow key as Esc, [ and a letter.
.escape:
        drop call peek_key lit '[' !jump erase_line
        call take_key call take_key jump drop_two

; ( byte -- ) Takes the rest of a UTF-8 character. A space of any width is a space, and a mark that shows as nothing
; is dropped. Any other becomes a ~, so that its neighbours do not run together.
beyond_ascii:
        call peek_key lit 0xC0 and lit 0x80 !jump .whole
        lit 8 << call take_key or
        jump beyond_ascii
.whole: dup lit 0xA0 =jump blank
        dup lit 0xC2A0 =jump blank
        dup lit 0xE280AF =jump blank
        dup lit 0xE38080 =jump blank
        dup lit 0xEFBBBF =jump drop_one
        if_outside 0xE28080, 0xE2808F, .other
        dup lit 0xE2808A >jump drop_one
        jump blank
.other: drop lit '~' jump append_to_line

; ( key -- )
blank:  drop lit ' '

; ( character -- )
append_to_line:
        get line_length lit LINE_SIZE =jump drop_one
        dup get line_length lit LINE + !
        increment line_length
        jump print_character

shorten_line:
        get line_length 0; 1- put line_length
        jump rub_out

erase_line:
        get line_length 0; drop
        call shorten_line
        jump erase_line

recall_line:
        get line_length field LAST_LINE 0;
        call append_to_line
        jump recall_line
