; `first` is a call that recurses twice at each level. DEPTH is defined above this text.
.include "core"
again:  loadc r0 DEPTH
first:  call down
last:   jmp again
down:   enter 1
        jump_zero r0, out
        subc r0, r0, 1
        call down
site:   call down
after:  addc r0, r0, 1
out:    leave 1
data:   nop
