; `first` is a call that recurses twice at each level. DEPTH is defined above this text.
STACK_SIZE = 64
.include "stack"
.include "system"
again:  MOV $A DEPTH
first:  call down
last:   JMP again
routine down
        push_return
        CMP $A 0
        BEQ out
        SUB $A 1
        call down
site:   call down
after:  ADD $A 1
out:    pop_return
        return
data:   .byte 0
