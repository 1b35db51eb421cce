; The prompt: reads a line, and runs or compiles each of its words.

STACK_PREVIEW   = 6                     ; numbers shown after "ok"

prompt: send 0, TONE_PORT
        assign stash_depth, 0
        get definition if_not_zero .continued
        say "\x03> "
        jump .read
.continued:
        say "\x03| "
.read:  call read_line
        assign text_ink, PLAIN_INK
        assign position, LINE
        assign token_length, 0
        lit FRAME_PORT in put line_started
        get line_length lit LINE_SIZE <jump obey_line
        fail "That line is too long. A definition may take several."

obey_line:
        call next_token if_zero .end
        call obey_token
        lit 0 call require_stack
        jump obey_line
.end:   get definition if_not_zero .open
        call print_ok
.open:  call fresh_line
        jump prompt

obey_token:
        call find_word dup if_zero .number
        get compiling_now if_zero run_word
        dup lit IMMEDIATE call has_flag if_zero compile_word
        jump run_word
.number:
        drop call token_as_number
        get compiling_now if_not_zero compile_number
        return

; ( header -- )
run_word:
        dup lit COMPILE_ONLY call has_flag if_zero .check
        call require_definition
.check: dup push field TAKES call require_stack
        pop field CODE jump_to_top

print_ok:
        get column if_zero .ok
        call before_cursor lit ' ' =jump .ok
        call print_space
.ok:    say "\x03ok"
        query DATA_DEPTH 0; drop
        call print_space
        lit STACK_PREVIEW jump print_stack
