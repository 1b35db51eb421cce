; Writes native code.
;
; The compiler keeps count of what it knows about the stack at the point that it has reached, and writes a check only
; where that is not enough. So  : square dup * ;  becomes
;
;       call enter_word   lit 1 call require_stack   dup   *   return

definition:     .word 0                 ; the header of the word between : and ;, or 0
compiling_now:  .word 0                 ; 0 outside a definition, and between [ and ]
known_numbers:  .word 0                 ; at least this many are on the stack
known_room:     .word 0                 ; at least this many more will fit

require_definition:
        get definition if_not_zero done
        fail "only works inside a definition, between : name and ;"

require_no_definition:
        get definition if_zero done
        fail "cannot be used until the definition has ended with ;"

abandon_definition:
        get definition 0; put code_pointer
close_definition:
        assign definition, 0
        assign compiling_now, 0
        return

; ( cells -- )
require_code_room:
        get code_pointer + lit CODE_END+1 <jump done
        fail "there is no room for more words. Use forget to make some."

; ( n -- )
compile_cell:
        lit 1 call require_code_room
        get code_pointer !
        increment code_pointer
        return

; ( operand opcode -- )
compile_instruction:
        call compile_cell
        jump compile_cell

; ( n -- )
compile_lit:
        lit OP_LIT jump compile_instruction

; ( address -- )
compile_call:
        lit OP_CALL jump compile_instruction

compile_return:
        lit OP_RETURN jump compile_cell

; ( address -- ) Copies code that has no jumps, up to its RETURN.
compile_copy:
        dup @ lit OP_RETURN =jump drop_one
        dup @ lit OP_LIT =jump .pair
        dup @ lit OP_CALL !jump .single
.pair:  dup @ call compile_cell 1+
.single:
        dup @ call compile_cell 1+
        jump compile_copy

; For places that can be reached from elsewhere, and after words that may do anything.
assume_nothing:
        assign known_numbers, 0
        assign known_room, 0
        return

; ( count -- )
compile_check:
        dup get known_numbers call maximum put known_numbers
        assign known_room, STACK_SLACK
        call compile_lit
        lit require_stack jump compile_call

; ( takes gives -- ) Prepares for code that has this effect on the stack.
compile_guard:
        dup lit UNKNOWN =jump .unknown
        over - swap                                                     ; ( growth takes )
        dup get known_numbers >jump .check
        over get known_room >jump .check
        drop jump .count
.check: call compile_check
.count: dup add_to known_numbers
        negate add_to known_room
        return
.unknown:
        drop call compile_check
        jump assume_nothing

; ( n -- )
compile_number:
        lit 0 lit 1 call compile_guard
        jump compile_lit

; ( header -- )
compile_word:
        call require_definition
        dup field TAKES over field GIVES call compile_guard
        dup field CODE swap lit INLINE call has_flag if_zero compile_call
        jump compile_copy

; ( address length -- ) Keeps a text in the code, with a jump over it. It gives its address and length when it runs.
compile_text:
        dup lit 2 + call require_code_room
        dup get code_pointer + lit 2 + lit OP_JUMP call compile_instruction
        push get code_pointer swap over pop dup push call copy_cells    ; ( copy )
        pop dup add_to code_pointer
        swap call compile_number
        jump compile_number

compile_entry:
        call assume_nothing
        lit enter_word jump compile_call
