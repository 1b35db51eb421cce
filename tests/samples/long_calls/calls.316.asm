; `first` is a call that calls another 2 to the power of DEPTH times. DEPTH is defined above this text.
.include "calls"
.include "numbers"
data = 0x5000
again:  landing
first:  call outer
last:   jump again
outer:  routine
down:   NOP
more:   landing
site:   call leaf
after:  increment data, DEPTH
        jump_if_0 more
        return
leaf:   routine
        flip data + 32
        return
