; Catches mistakes before the machine would fault on them, and gets back to the prompt.

STACK_LIMIT     = 900                   ; of the machine's 1024: the rest is for STACK_SLACK and the kernel's own work
STACK_SLACK     = 32                    ; how far compiled code may grow the stack between two checks
CALL_LIMIT      = 30_000
PATIENCE        = 30                    ; frames that a line runs before Esc is looked for

last_frame:     .word 0
line_started:   .word 0

; ( count -- ) Makes sure that the stack holds this many numbers, and is not too full.
require_stack:
        query DATA_DEPTH                ; which counts the count
        dup lit STACK_LIMIT+1 >jump stack_overflow
        <jump done
stack_underflow:
        fail "needs more numbers than the stack has. They come first, as in 2 3 +"
stack_overflow:
        fail "the stack is full. Does a loop leave numbers behind?"

; Every compiled definition starts by calling this.
enter_word:
        query ADDRESS_DEPTH lit CALL_LIMIT <jump stay_responsive
        fail "calls are nested too deeply. Does a recursion never end?"

; Every loop calls this. Once a frame, it shows new text and lets the user stop the program. Keys are left alone at
; first, because a look at an empty pipe holds up a headless run.
stay_responsive:
        lit FRAME_PORT in get last_frame =jump done
        call repaint
        lit FRAME_PORT in put last_frame
        call stop_on_right_click
        get last_frame get line_started - lit PATIENCE <jump done
.key:   call queue_key 0;
        call stop_on_escape drop
        jump .key

stop_on_right_click:
        lit BUTTONS_PORT in lit RIGHT_BUTTON and if_not_zero stop_program
        return

; ( key -- key )
stop_on_escape:
        dup lit ESCAPE =jump stop_program
        dup lit CONTROL_C =jump stop_program
        return

stop_program:
        call forget_keys
        fail "stopped."

; ( address -- address )
require_readable:
        if_outside 0, MEMORY_END-1, .outside
        return
.outside:
        fail "there is no such address. Memory goes from 0 to 6999999."

; ( address -- address )
require_writable:
        if_outside DATA_START, DATA_END-1, .refused
        return
.refused:
        call require_readable
        fail "that address belongs to Forth itself. Get your own with variable, or create and allot."

; ( address length -- address length ) Checks both ends of a run, unless it is empty.
.macro require_run check
        dup lit 1 <jump done
        over call check over + 1- call check
        drop return
.endm

require_readable_run:
        require_run require_readable
require_writable_run:
        require_run require_writable

; ( n -- n )
require_divisor:
        dup if_not_zero done
        fail "cannot divide by zero."

empty_stack:
        query DATA_DEPTH
.next:  0; 1- nip jump .next

; Forgets every call but the one to this routine.
empty_address_stack:
        pop query ADDRESS_DEPTH
.next:  dup if_zero .empty
        pop drop 1- jump .next
.empty: drop push return

; ( message -- ) Names the word of the line that was being obeyed, and says what went wrong.
report_mistake:
        put .message
        call empty_stack
        call empty_address_stack
        call fresh_line
        assign text_ink, MISTAKE_INK
        get token_length if_zero .explain
        get token get token_length call print_characters
        say ": "
.explain:
        get .message call print_text
        get definition if_zero .end
        say "\n\x03The definition of "
        get definition call print_name
        say " was dropped."
        call abandon_definition
.end:   call new_line
        jump prompt
.message: .word 0
