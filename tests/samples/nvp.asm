; Stirs a vector with random numbers and keys, prints it, and writes it to the disk if there is one.
start:  loadc sp 1000
.frame: call *stir
        loadb r1 FFFFFF00
        rstoresv v1 r1 r0
        storeb r1 FFFFFF00
        storev v1 800
        rfmt v1
        loadc r2 800
        stores r2 FFFFFF16
        loadc r2 20
        storeb r2 FFFFFF1A
        loadc r2 11
        storeb r2 FFFFFF11
        stores r2 FFFFFF20
        jmp *.frame

stir:   loadc r0 8
        loadc r3 1
.lane:  subs r0 r0 r3
        loads r1 FFFFFF38
        rstoresv v0 r1 r0
        addv v1 v1 v0
        gts r0 r4
        cjmp *.lane
        return
