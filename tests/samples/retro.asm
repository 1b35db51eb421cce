; Echoes each key, and draws a circle at the pointer whose size comes from the key.
.macro request value, port
        lit value lit port out lit 0 lit 0 out wait
.endm
start:  request 1 7
        request 1 1 lit 1 in
        dup request 1 2
        lit 40
.busy:  1- dup lit 0 !jump .busy drop
        request 7 6
        jump start
