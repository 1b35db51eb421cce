; The disk, in pieces of any length. A transfer fails if there is no disk, or it is write-protected or full, or the
; memory does not exist. What was never written reads as zeros.

.include "core"
.radix 10

DISK_CONTROL = 0xFFFFFF11               ; a byte: write a command, then read the status
DISK_POSITION = 0xFFFFFF12              ; a word
DISK_ADDRESS = 0xFFFFFF16               ; a word
DISK_LENGTH = 0xFFFFFF1A                ; a byte
DISK_READ = 0x10
DISK_WRITE = 0x11
DISK_DONE = 1
DISK_LONGEST = 255

        jmp disk_end

; s0 = 1 if there is a disk, or else 0. Even a read of nothing fails without one.
disk_present:
        clrs s0
        clrs s1
        clrs s2
; Reads s2 bytes from position s0 on the disk to the address s1. s0 = 1 if all went well, or else 0.
disk_read:
        loadc s3, DISK_READ
        jmp disk_transfer

; Writes s2 bytes from the address s1 to position s0 on the disk. s0 = 1 if all went well, or else 0.
disk_write:
        loadc s3, DISK_WRITE
disk_transfer:
        loadc s4, DISK_LONGEST
.piece: jump_gt s2, s4, .send
        moves s2, s4
.send:  stores s0, DISK_POSITION
        stores s1, DISK_ADDRESS
        storeb s4, DISK_LENGTH
        storeb s3, DISK_CONTROL
        loadb s5, DISK_CONTROL
        jump_nec s5, DISK_DONE, .failed
        adds s0, s0, s4
        adds s1, s1, s4
        subs s2, s2, s4
        jump_nonzero s2, .piece
        loadc s0, 1
        return
.failed:
        clrs s0
        return

disk_end:
