; Scatters pixels, draws each key, and now and then waits for a key or a click.
start:  lit 20
.dots:  call dot 1- dup lit 0 !jump .dots drop
        lit 18 in lit 19 in lit 1 in dup lit 0 =jump .none
        lit 1 lit 2 out wait jump .frame
.none:  drop drop drop
.frame: lit 0 lit 3 out
        lit 1 lit 16 out
        lit 16 in lit 7 and lit 0 !jump start
        wait jump start

dot:    lit 22 in dup lit 0x3FFF and lit 6000000 + ! return
