; `first` is a call that recurses twice at each level. DEPTH is defined above this text.
.include "stack"
again:  lit DEPTH
first:  call down
last:   drop
        jump again
down:   dup lit 0 =jump out
        1-
        call down
        dup lit data !
site:   call down
after:  1+
out:    return
data:   nop
