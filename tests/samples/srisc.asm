; Echoes keys, and keeps sums of the timer and the pointer. It never sleeps, so its frames end by their budget.
start:  load r1, r0, -8
        branch r1, .quiet
        store r1, r0, -4
.quiet: load r2, r0, -12
        load r3, r0, 0xFFFFFF28
        loadi r5, 0xFC
        loadi r6, 4
.sum:   add r4, r4, r2
        add r4, r4, r3
        store r4, r5, 0xF80
        sub r5, r5, r6
        cmp r5, r0
        bgt r0, .sum
        jump start
