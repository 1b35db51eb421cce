        .include "stack"
        .include "expect.asm"

        lit 1 lit 2 over expect 1 expect 2 expect 1
        lit 1 lit 2 lit 3 rot expect 1 expect 3 expect 2
        lit 1 lit 2 nip expect 2
        lit 1 lit 2 tuck expect 2 expect 1 expect 2
        lit 1 lit 2 dup2 expect 2 expect 1 drop2
        lit 5 negate expect -5
        lit -7 lit 2 divide expect -3
        lit -7 lit 2 modulo expect -1
        lit 20 lit double execute expect 40
        finish

double: dup + return
