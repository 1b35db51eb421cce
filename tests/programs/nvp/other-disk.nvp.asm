; For notebook-disks.play. It reads a key: at 'w' it puts something of its own on the disk, after a run of zeros. Then
; it prints how the disk starts, and what it put there.

.include "disk"
.include "print"
.radix 10

POSITION = 1024

        loadb r0, CONSOLE
        jump_nec r0, 'w', look
        call3 disk_write, POSITION, treasure, 8
look:   call3 disk_read, 0, buffer, 4
        loads s0, buffer
        call print_hex
        call3 disk_read, POSITION, buffer, 8
        say " "
        print buffer
        halt

treasure: .byte "treasure"
buffer:   .space 12
