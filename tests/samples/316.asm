; Counts in the first pixels, and copies the last key's code below them.
@start: JZ16 @count.16
@count: ORR 1
.rept 4, bit
        LDR 6000+bit
        XORR 1
        STR 6000+bit
        LDR 8001+bit
        STR 6080+bit
.endr
        LDR 8000                ; After a key, wait for the next.
        STR 8000
        ANDR 0
        JZ3 @start.3
        NOP @count.16
