; Words that calculate and compare.

SIGN_BIT        = -0x8000_0000

inline "+", 2, 1, "( a b -- a+b ) Adds."
        + return
inline "-", 2, 1, "( a b -- a-b ) Subtracts."
        - return
inline "*", 2, 1, "( a b -- a*b ) Multiplies."
        * return
inline "/", 2, 1, "( a b -- a/b ) Divides, rounding toward zero."
        call require_divisor /mod nip return
inline "mod", 2, 1, "( a b -- remainder ) Divides, and keeps the remainder."
        call require_divisor /mod drop return
inline "/mod", 2, 2, "( a b -- remainder a/b ) Divides, and keeps both results."
        call require_divisor /mod return

word "*/", 3, 1, "( a b c -- a*b/c ) Scales a by the fraction b/c."
; Dividing the whole part and the remainder separately keeps the products small.
scale:  call require_divisor put .divisor
        swap get .divisor /mod                                          ; ( b remainder quotient )
        rot dup push * swap pop * get .divisor /mod nip + return
.divisor: .word 0

inline "1+", 1, 1, "( a -- a+1 ) Adds one."
        1+ return
inline "1-", 1, 1, "( a -- a-1 ) Subtracts one."
        1- return
inline "2*", 1, 1, "( a -- a*2 ) Doubles."
        dup + return
inline "2/", 1, 1, "( a -- a/2 ) Halves, rounding down."
        lit 1 >> return
inline "negate", 1, 1, "( a -- -a ) Changes the sign."
        negate return

word "abs", 1, 1, "( a -- b ) Removes the sign."
absolute:
        dup lit 0 >jump done
        negate return

word "min", 2, 1, "( a b -- c ) Keeps the smaller."
minimum:
        over over <jump drop_one
        nip return

word "max", 2, 1, "( a b -- c ) Keeps the larger."
maximum:
        over over >jump drop_one
        nip return

inline "and", 2, 1, "( a b -- c ) And, bit by bit."
        and return
inline "or", 2, 1, "( a b -- c ) Or, bit by bit."
        or return
inline "xor", 2, 1, "( a b -- c ) Exclusive or, bit by bit."
        xor return
inline "invert", 1, 1, "( a -- b ) Flips every bit."
        lit -1 xor return
inline "lshift", 2, 1, "( a n -- b ) Shifts left by 0 to 31 bits."
        << return
word "rshift", 2, 1, "( a n -- b ) Shifts right by 0 to 31 bits, bringing in zeros."
        dup push >>
        lit SIGN_BIT pop >> dup + lit -1 xor and return                 ; >> copies the sign, so mask the copies off

inline "true", 0, 1, "( -- -1 ) The flag for yes."
true:   lit -1 return
inline "false", 0, 1, "( -- 0 ) The flag for no."
false:  lit 0 return

word "=", 2, 1, "( a b -- flag ) Are they equal?"
is_equal:
        =jump true jump false
word "<>", 2, 1, "( a b -- flag ) Do they differ?"
        !jump true jump false
word "<", 2, 1, "( a b -- flag ) Is a less than b?"
        <jump true jump false
word ">", 2, 1, "( a b -- flag ) Is a more than b?"
        >jump true jump false
word "<=", 2, 1, "( a b -- flag ) Is a at most b?"
        >jump false jump true
word ">=", 2, 1, "( a b -- flag ) Is a at least b?"
        <jump false jump true
word "u<", 2, 1, "( a b -- flag ) Is a less than b, taking both as unsigned?"
is_below:
        lit SIGN_BIT xor swap lit SIGN_BIT xor >jump true jump false
word "0=", 1, 1, "( a -- flag ) Is it zero? This also turns a flag round."
is_zero:
        if_zero true jump false
word "0<>", 1, 1, "( a -- flag ) Is it other than zero?"
        if_zero false jump true
inline "0<", 1, 1, "( a -- flag ) Is it negative?"
is_negative:
        lit 31 >> return
word "0>", 1, 1, "( a -- flag ) Is it positive?"
        lit 0 >jump true jump false
word "within", 3, 1, "( a low high -- flag ) Is a at least low, and less than high?"
        over - push - pop jump is_below
