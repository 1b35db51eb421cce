; Arithmetic on signed cells:
;
;       get x lit 0 lit 799 call clamp put x

        .include "stack"
        .include "flow"
        jump math_end

minimum:                                        ; ( a b -- smaller )
        dup2 if_greater swap end
        drop return

maximum:                                        ; ( a b -- larger )
        dup2 if_less swap end
        drop return

clamp:                                          ; ( n least most -- n ) The nearest number to n from least to most.
        push call maximum pop jump minimum

absolute:                                       ; ( n -- size ) The number without its sign.
        dup lit 0 if_less negate end
        return

sign:                                           ; ( n -- -1, 0 or 1 )
        lit -1 lit 1 jump clamp

within: take3 .n .first .count                  ; ( n first count -- flag ) 1 if first <= n < first + count, else 0.
        get .n get .first <jump .no
        get .n get .first get .count + if_less lit 1 return end
.no:    lit 0 return

; ( n -- root ) Rounds down, by Newton's method. A negative number gives 0.
square_root: take .n
        get .n lit 0 if_at_most lit 0 return end
        lit 46_340                              ; no cell has a larger root
        repeat
            get .n over dup * while_less
            get .n over divide + lit 1 >>
        again
        return

math_end:
