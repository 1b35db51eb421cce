        .include "screen"
        .include "expect.asm"

        lit 799 lit 479 call pixel_address expect 6_383_999
        lit 1 lit 2 lit 1 lit 2 lit 3 lit 4 call inside expect 1
        lit 4 lit 2 lit 1 lit 2 lit 3 lit 4 call inside expect 0
        lit 1 lit 6 lit 1 lit 2 lit 3 lit 4 call inside expect 0
        lit -5 lit 470 lit 20 lit 20 call clip expect 10 expect 15 expect 470 expect 0
        set ink 1
        lit -10 lit -10 lit 20 lit 30 call rectangle
        lit 790 lit 470 lit 100 lit 100 call rectangle
        lit 50 lit 50 lit 0 lit 9 call rectangle  lit 50 lit 50 lit -9 lit 9 call rectangle
        lit 50 lit 50 lit 9 lit -9 call rectangle  lit 0x7FFFFFFF lit 50 lit 9 lit 9 call rectangle
        set ink 2
        lit 799 lit 0 call plot  lit 0 lit 479 call plot
        lit -1 lit 5 call plot  lit 800 lit 5 call plot  lit 5 lit -1 call plot  lit 5 lit 480 call plot
        get screen-795 expect 0  get screen+384_005 expect 0
        set ink 3
        lit 100 lit 100 lit 20 lit 10 lit 2 call outline
        lit 200 lit 100 lit 10 lit 10 lit 4 lit 5 lit 1 call edges
        finish
