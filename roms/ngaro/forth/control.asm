; Words that compile decisions and loops.
;
; Structures that are still open wait on a stack of their own, each as an address and a kind, so that a word that
; closes the wrong one is caught. A kind is the address of the message for leaving it open.

open_if:        .string "an if still needs its then, or a while its repeat."
open_begin:     .string "a begin still needs its until, again or repeat."
open_do:        .string "a do still needs its loop."

control_depth:  .word 0
open_loops:     .word 0
loop_exits:     .word 0                 ; the jumps out of the innermost do, chained through their operands

reset_control_stack:
        assign control_depth, 0
        assign open_loops, 0
        return

; ( -- kind )
innermost_kind:
        get control_depth field CONTROL_STACK-1 return

require_all_closed:
        get control_depth 0; drop
        call innermost_kind jump report_mistake

; ( address kind -- )
open_structure:
        get control_depth lit CONTROL_SIZE =jump .too_deep
        get control_depth lit CONTROL_STACK + dup push 1+ ! pop !
        lit 2 add_to control_depth
        return
.too_deep:
        fail "too many structures are open at once."

; ( kind -- address )
close_structure:
        get control_depth if_zero .nothing_open
        call innermost_kind !jump require_all_closed
        lit -2 add_to control_depth
        get control_depth field CONTROL_STACK return
.nothing_open:
        dup lit open_do =jump no_do
        lit open_begin =jump .no_begin
        fail "there is no if or while before it."
.no_begin:
        fail "there is no begin before it."
no_do:  fail "there is no do for it."

; ( -- address ) The operand of the jump that was just compiled.
last_operand:
        get code_pointer 1- return

; ( operand -- ) Aims a jump at the code that comes next.
land_here:
        get code_pointer swap !
        jump assume_nothing

; ( target -- )
compile_jump_if_false:
        lit 1 lit 0 call compile_guard
        lit 0 call compile_lit
        lit OP_JUMP_IF_EQUAL jump compile_instruction

; ( kind -- )
open_loop:
        call assume_nothing
        get code_pointer swap call open_structure
        lit stay_responsive jump compile_call

compiling "if", "( flag -- ) Runs what follows, up to else or then, unless the flag is 0."
compile_if:
        lit 0 call compile_jump_if_false
        call last_operand lit open_if jump open_structure

compiling "else", "Starts what runs when the flag of an if is 0."
        lit open_if call close_structure
        lit 0 lit OP_JUMP call compile_instruction
        call last_operand lit open_if call open_structure
        jump land_here

compiling "then", "Ends an if."
compile_then:
        lit open_if call close_structure jump land_here

compiling "begin", "Starts a loop that ends with until, again or repeat."
        lit open_begin jump open_loop

compiling "until", "( flag -- ) Goes back to begin if the flag is 0."
        lit open_begin call close_structure jump compile_jump_if_false

compiling "again", "Goes back to begin."
compile_again:
        lit open_begin call close_structure lit OP_JUMP jump compile_instruction

compiling "while", "( flag -- ) Leaves a begin ... repeat loop if the flag is 0."
        lit open_begin call close_structure
        call compile_if
        lit open_begin jump open_structure

compiling "repeat", "Ends a begin ... while loop."
        call compile_again
        jump compile_then

; ---- Counted loops keep their limit on the address stack, with the index above it. These pieces are copied into them.

loop_entry:     swap push push return
loop_step:      pop 1+ push return
loop_state:     pop pop dup push swap dup push return                   ; ( -- limit index )
loop_stride:    pop pop call stride push push return
loop_exit:      pop pop drop drop return
inner_index:    pop dup push return
outer_index:    pop pop pop dup push swap push swap push return

; ( step index limit -- crossed index limit ) The loop ends when the distance to the limit changes sign by passing
; through zero, and not by overflowing.
stride: dup push - put .distance
        dup get .distance xor
        swap get .distance + dup push get .distance xor and call is_negative
        pop pop dup push + pop return
.distance: .word 0

; ( opcode -- ) Compiles a jump that `loop` will aim at the end of the loop.
compile_loop_exit:
        get loop_exits swap call compile_instruction
        call last_operand put loop_exits
        return

compile_loop_entry:
        lit 2 lit 0 call compile_guard
        lit loop_entry call compile_copy
        get loop_exits lit open_do call open_structure
        assign loop_exits, 0
        increment open_loops
        return

; ( opcode -- )
close_counted_loop:
        lit open_do call close_structure swap call compile_instruction
        get loop_exits
.exit:  dup if_zero .end
        dup @ swap call land_here
        jump .exit
.end:   drop lit open_do call close_structure put loop_exits
        decrement open_loops
        lit loop_exit jump compile_copy

; ( count -- )
require_loops:
        get open_loops >jump no_do
        return

compiling "do", "( limit first -- ) Starts a counted loop. 10 0 do counts from 0 to 9."
        call compile_loop_entry
        lit open_do jump open_loop

compiling "?do", "( limit first -- ) Like do, but skips the loop if the two are equal."
        call compile_loop_entry
        lit loop_state call compile_copy
        lit OP_JUMP_IF_EQUAL call compile_loop_exit
        lit open_do jump open_loop

compiling "loop", "Adds 1 to the count, and goes round again until it reaches the limit."
        lit loop_step call compile_copy
        lit loop_state call compile_copy
        lit OP_JUMP_IF_OTHER jump close_counted_loop

compiling "+loop", "( step -- ) Like loop, with a step of any size or sign."
        lit 1 lit 0 call compile_guard
        lit loop_stride call compile_copy
        lit 0 call compile_lit
        lit OP_JUMP_IF_EQUAL jump close_counted_loop

compiling "i", "( -- n ) The count of the innermost do."
        lit inner_index lit 1
; ( code loops_needed -- )
compile_index:
        call require_loops
        lit 0 lit 1 call compile_guard
        jump compile_copy

compiling "j", "( -- n ) The count of the do around the innermost."
        lit outer_index lit 2 jump compile_index

compiling "leave", "Jumps out of the innermost do."
        lit 1 call require_loops
        lit OP_JUMP jump compile_loop_exit

compiling "exit", "Returns from the word at once, even from inside loops."
compile_exit:
        get open_loops
.loop:  dup if_zero .end
        lit loop_exit call compile_copy
        1- jump .loop
.end:   drop jump compile_return

compiling "unloop", "Does nothing. Other Forths need it before an exit from a do."
        return
