; Conditions and loops without labels:
;
;       lit 0 lit 10 for .count                 ; .count runs from 0 to 9
;           get .count lit 5 if_less  call low  else  call high  end
;       next
;
;       repeat  get fuel while  call burn  again
;
; A `while` stands directly in its loop, not in an `if`. A loop keeps nothing on the stacks, so `return` may leave it.

        .include "variables"

; The labels of the open blocks are a stack of aliases, with block_0 on top. A loop has two: its exit, and its start.
        .set open_blocks, 0

; The kinds of the open blocks are a stack of hex digits, with the innermost lowest. A loop's start has the kind 0.
        .set flow.kinds, 0
        .set flow.IF, 1
        .set flow.ELSE, 2
        .set flow.LOOP, 3

.macro flow.open_condition
        open_block
        .set flow.kinds, flow.kinds | flow.IF
        .assert is_label(block_0), "the block is never closed; write 'end' after it"
.endm

; Says what is missing, in place of the errors that the labels of no block would give.
.macro flow.need_block complaint
        .if open_blocks == 0
            .error complaint
            open_block
        .endif
.endm

.macro flow.need_loop
        flow.need_block "there is no loop to leave; write 'repeat' or 'for' before it"
        .assert is_label(block_0), "the loop is never closed; write 'again' or 'next' after it"
        .assert (flow.kinds & 15) == flow.LOOP, "warning: this leaves only the 'if' around it, and no loop"
.endm

; A loop's start is on top only if `end` has closed the loop's exit, and then its label has its place already.
.macro flow.close_here
        .if is_known(block_0)
            .error "a loop above was closed by 'end'; write 'again' or 'next' there"
        .else
block_0:
        .endif
        close_block
.endm

.macro open_block
        .set open_blocks, open_blocks + 1
        .set flow.kinds, (flow.kinds & 0xFFFFFFFF) << 4
        .assert open_blocks <= 8, "blocks are nested too deeply; move the inner ones to a routine"
        .alias block_7, block_6
        .alias block_6, block_5
        .alias block_5, block_4
        .alias block_4, block_3
        .alias block_3, block_2
        .alias block_2, block_1
        .alias block_1, block_0
        .alias block_0, .end_of_block
        .if 0
.end_of_block:                                  ; makes the name new for each block; another macro will place it
        .endif
.endm

.macro close_block
        .set open_blocks, open_blocks - 1
        .set flow.kinds, flow.kinds >> 4
        .assert open_blocks >= 0, "there is no block to close"
        .alias block_0, block_1
        .alias block_1, block_2
        .alias block_2, block_3
        .alias block_3, block_4
        .alias block_4, block_5
        .alias block_5, block_6
        .alias block_6, block_7
.endm

.macro if_equal                                 ; ( a b -- ) If a = b.
        flow.open_condition
        !jump block_0
.endm

.macro if_different                             ; ( a b -- ) If a and b differ.
        flow.open_condition
        =jump block_0
.endm

.macro if_at_least                              ; ( a b -- ) If a >= b.
        flow.open_condition
        <jump block_0
.endm

.macro if_at_most                               ; ( a b -- ) If a <= b.
        flow.open_condition
        >jump block_0
.endm

.macro if_less                                  ; ( a b -- ) If a < b.
        flow.open_condition
        <jump .then jump block_0
.then:
.endm

.macro if_greater                               ; ( a b -- ) If a > b.
        flow.open_condition
        >jump .then jump block_0
.then:
.endm

.macro if                                       ; ( n -- ) If n is not 0.
        lit 0 if_different
.endm

.macro if_zero                                  ; ( n -- ) If n is 0.
        lit 0 if_equal
.endm

.macro else                                     ; Starts the other branch of the last `if`.
        flow.need_block "there is no 'if' for it"
        .assert (flow.kinds & 15) != flow.LOOP, "warning: there is no 'if' for it; close the loop with 'again' first"
        .assert (flow.kinds & 15) != flow.ELSE, "warning: the 'if' has an 'else' already"
        flow.open_condition
        jump block_0
block_1:
        .alias block_1, block_0
        close_block
        .set flow.kinds, flow.kinds & ~15 | flow.ELSE
.endm

.macro end                                      ; Closes an `if` or its `else`.
        flow.need_block "there is no block to close"
        .assert (flow.kinds & 15) != flow.LOOP, "warning: the loop does not repeat; close it with 'again' or 'next'"
        flow.close_here
.endm

.macro repeat                                   ; Starts a loop, which `again` closes.
        open_block
block_0:
        open_block
        .set flow.kinds, flow.kinds | flow.LOOP
        .assert is_label(block_0), "warning: the loop is never closed; write 'again' after it"
.endm

.macro while                                    ; ( n -- ) Leaves the loop if n is 0.
        lit 0 while_different
.endm

.macro while_different                          ; ( a b -- ) Leaves the loop if a = b.
        flow.need_loop
        =jump block_0
.endm

.macro while_less                               ; ( a b -- ) Leaves the loop unless a < b.
        flow.need_loop
        <jump .stay jump block_0
.stay:
.endm

.macro again                                    ; Goes back to the start of the loop, and closes it.
        .assert open_blocks >= 2 && is_label(block_1), "there is no loop to close; an 'if' is closed by 'end'"
        .if open_blocks < 2
            repeat
        .endif
        jump block_1
        flow.close_here
        close_block
.endm

; ( first limit -- ) Declares the counter, and counts from first up to limit - 1.
.macro for counter
        jump .start
.limit: .word 0
.start: put .limit take counter
        jump .test
        repeat
        increment counter
.test:  get counter get .limit while_less
.endm

.macro next                                     ; Closes a `for`.
        again
.endm
