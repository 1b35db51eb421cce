        .include "random"
        .include "math"
        .include "expect.asm"

        array counts 6

main:   lit 0 lit 6000 for .throw
            lit 6 call random_below  dup get_item counts 1+ swap put_item counts
        next
        lit 0 lit 6 for .face  get .face get_item counts lit 900 lit 200 call within expect 1  next
        lit 0 lit 100 for .draw  call random call sign expect 1  lit 1 call random_below expect 0  next
        set random_state 0  lit 1 call stir call random
        set random_state 0  lit 2 call stir call random
        - call absolute call sign expect 1
        finish
