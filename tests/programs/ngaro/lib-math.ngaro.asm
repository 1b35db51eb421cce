        .include "math"
        .include "expect.asm"

largest = 0x7FFFFFFF
        lit -3 lit 2 call minimum expect -3  lit 2 lit -3 call minimum expect -3
        lit -3 lit 2 call maximum expect 2  lit 2 lit -3 call maximum expect 2
        lit -1 lit 0 lit 9 call clamp expect 0
        lit 4 lit 0 lit 9 call clamp expect 4
        lit 10 lit 0 lit 9 call clamp expect 9
        lit -largest call absolute expect largest  lit 0 call absolute expect 0  lit 3 call absolute expect 3
        lit -largest-1 call sign expect -1  lit 0 call sign expect 0  lit largest call sign expect 1
        lit 4 lit 5 lit 2 call within expect 0  lit 5 lit 5 lit 2 call within expect 1
        lit 6 lit 5 lit 2 call within expect 1  lit 7 lit 5 lit 2 call within expect 0
        lit 5 lit 5 lit 0 call within expect 0
        lit -1 call square_root expect 0  lit largest call square_root expect 46_340
        lit 1 lit 300 for root
            get root dup * call square_root get root - expect 0
            get root dup * 1- call square_root get root - expect -1
        next
        finish
