; `first` is a call that recurses twice at each level. DEPTH is defined above this text.
.include "core"
again:  loadi r0, DEPTH
first:  gosub down
last:   jump again
down:   enter
        if_zero r0, out
        addi r0, r0, -1
        gosub down
        store r0, r0, data
site:   gosub down
after:  addi r0, r0, 1
out:    return
        .org 0x4000
data:   .word 0
