; Words that rearrange the stack.

inline "dup", 1, 2, "( a -- a a ) Copies the top number."
        dup return
inline "drop", 1, 0, "( a -- ) Throws away the top number."
        drop return
inline "swap", 2, 2, "( a b -- b a ) Exchanges the top two numbers."
        swap return
inline "over", 2, 3, "( a b -- a b a ) Copies the second number."
        over return
inline "rot", 3, 3, "( a b c -- b c a ) Brings the third number to the top."
        rot return
inline "-rot", 3, 3, "( a b c -- c a b ) Puts the top number third."
        swap push swap pop return
inline "nip", 2, 1, "( a b -- b ) Throws away the second number."
        nip return
inline "tuck", 2, 3, "( a b -- b a b ) Puts a copy of the top number third."
        swap over return
inline "2dup", 2, 4, "( a b -- a b a b ) Copies the top pair."
        over over return
inline "2drop", 2, 0, "( a b -- ) Throws away the top pair."
        drop drop return
inline "2swap", 4, 4, "( a b c d -- c d a b ) Exchanges the top two pairs."
        rot push rot pop return
word "2over", 4, 6, "( a b c d -- a b c d a b ) Copies the second pair."
        lit 3 call pick lit 3 jump pick

word "?dup", 1, UNKNOWN, "( a -- a a ) Copies the top number unless it is 0."
        dup 0; return

word "pick", 1, 1, "( n -- a ) Copies the number that is n below the top. 0 pick is dup."
        dup lit 0 <jump stack_underflow
        query DATA_DEPTH lit 2 - over <jump stack_underflow
; The machine reaches only the top of its stack, so the numbers in the way wait on the address stack.
pick:   dup if_zero .found
        swap push 1- call pick
        pop swap return
.found: drop dup return

word "depth", 0, 1, "( -- n ) Counts the numbers on the stack."
        query DATA_DEPTH return
word "clear", 0, UNKNOWN, "( ... -- ) Empties the stack."
        jump empty_stack

; These three have a stack of their own, where a slip cannot spoil a return address.
stash_depth:    .word 0

word ">r", 1, 0, "( a -- ) Puts a number aside, until r> or the end of the line."
stash:  get stash_depth lit STASH_SIZE =jump .full
        get stash_depth lit STASH + !
        increment stash_depth
        return
.full:  fail "too many numbers have been put aside with >r."

word "r>", 0, 1, "( -- a ) Takes back the number last put aside."
        call stash_top
        decrement stash_depth
        return

word "r@", 0, 1, "( -- a ) Copies the number last put aside."
stash_top:
        get stash_depth if_zero .empty
        get stash_depth field STASH-1 return
.empty: fail "nothing has been put aside with >r."
