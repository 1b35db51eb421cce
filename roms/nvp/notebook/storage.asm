; The notebook on the disk: a header, and then two slots for the text. A save fills the slot that is not in use and
; only then writes the header that names it, so one that is cut short loses nothing that was saved before.

.radix 10

NO_DISK = 0
FOREIGN_DISK = 1                        ; never written to
BLANK_DISK = 2
OWN_DISK = 3

FIRST_SLOT = 256
SECOND_SLOT = FIRST_SLOT + CAPACITY
BLANK_SIZE = 1 << 20                    ; a disk is blank if this much is zeros. It covers all that is ever written
SAMPLE_SIZE = 4096

CARD_DATA = CARD_FRAME + 44
CARD_COMMAND = CARD_FRAME + 48
FLUSH_DISK = 43                         ; the card's command, and its answers
DISK_STORED = 0
DISK_REWOUND = 1
DISK_NOT_STORED = 2

storage:     .word NO_DISK
stored:      .word DISK_STORED
unsaved:     .word 0
save_failed: .word 0
slot:        .word FIRST_SLOT           ; the one that the header on the disk names

signature: .byte "Curio notebook, first edition.\n", 0
        .assert $ - signature == VECTOR_SIZE, "one vector comparison checks the signature"

header:        .space VECTOR_SIZE       ; the signature
header_slot:   .word 0
header_length: .word 0
header_cursor: .word 0
HEADER_SIZE = $ - header

unlock_card:
        storec 'G', CARD_PAD
        storec 'A', CARD_PAD
        storec 'M', CARD_PAD
        storec 'E', CARD_PAD
        return

; A write that the drive has taken may not last: a browser can refuse it, and a rewind leaves the file as it was. Only
; the card knows.
check_storage:
        storec FLUSH_DISK, CARD_COMMAND
        loads s0, CARD_DATA
        loads s1, stored
        jump_eq s0, s1, .done
        stores s0, stored
        storec 1, touched
.done:  return

; Finds out what is in the drive, and loads the text if it is a notebook.
open_notebook:
        call3 disk_read, 0, header, HEADER_SIZE
        jump_zero s0, .done
        storec FOREIGN_DISK, storage
        loadv v0, header
        loadv v1, signature
        eqv v0, v1
        cjmp load_text
        call disk_is_blank
        jump_zero s0, .done
        storec BLANK_DISK, storage
.done:  return

; Many formats start with zeros, so a look at the header alone would not do.
disk_is_blank:
        enter 1
        clrs r0
        clrv v0
.read:  moves r0, s0
        loadc s1, sample
        loadc s2, SAMPLE_SIZE
        call disk_read
.rept SAMPLE_SIZE / VECTOR_SIZE, index
        loadv v1, sample + index * VECTOR_SIZE
        eqv v0, v1
        muls s0, s0, fl
        clrf
.endr
        jump_zero s0, .done
        addc r0, r0, SAMPLE_SIZE
        jump_ltc r0, BLANK_SIZE, .read
.done:  leave 1

; A notebook that makes no sense stays foreign, so that what is left of it can still be rescued.
load_text:
        loads s0, header_slot
        jump_eqc s0, FIRST_SLOT, .read
        jump_nec s0, SECOND_SLOT, .damaged
.read:  stores s0, slot
        loads s2, header_length
        jump_gtc s2, CAPACITY, .damaged
        loads s1, header_cursor
        jump_gt s1, s2, .damaged
        loadc s1, text
        call disk_read
        call first_control_character
        loads s1, header_length
        addc s1, s1, text
        jump_ne s0, s1, .damaged
        stores s1, end_of_text
        loads s0, header_cursor
        addc s0, s0, text
        stores s0, cursor
        storec OWN_DISK, storage
        return
.damaged:
        storec 0, text
        return

; s0 = the position of the first byte that could not have been typed, which should be the 0 at the end.
first_control_character:
        loadc s0, text - 1
.next:  addc s0, s0, 1
        load_byte s1, s0
        jump_gtc s1, ' ' - 1, .next
        jump_eqc s1, '\n', .next
        return

; After a failure, the next change tries again.
save_changes:
        loads s0, unsaved
        jump_zero s0, .done
        storec 0, unsaved
        loads s0, storage
        jump_ltc s0, BLANK_DISK, .done
        storec 1, save_failed
        call claim_disk
        jump_zero s0, .done
        call write_text
        jump_zero s0, .done
        storec 0, save_failed
.done:  return

; A blank disk becomes an empty notebook first: text without a header would make it look foreign. s0 = 0 on failure.
claim_disk:
        loads s0, storage
        jump_eqc s0, OWN_DISK, .done
        call3 write_header, FIRST_SLOT, 0, 0
        jump_zero s0, .done
        storec OWN_DISK, storage
.done:  return

; s0 = 0 on failure.
write_text:
        enter 2
        loadc r0, FIRST_SLOT + SECOND_SLOT
        loads s0, slot
        subs r0, r0, s0
        loads r1, end_of_text
        subc r1, r1, text
        moves r0, s0
        loadc s1, text
        moves r1, s2
        call disk_write
        jump_zero s0, .done
        moves r0, s0
        moves r1, s1
        loads s2, cursor
        subc s2, s2, text
        call write_header
        jump_zero s0, .done
        stores r0, slot
.done:  leave 2

; (s0 slot, s1 length, s2 cursor). s0 = 0 on failure.
write_header:
        stores s0, header_slot
        stores s1, header_length
        stores s2, header_cursor
        loadv v0, signature
        storev v0, header
        call3 disk_write, 0, header, HEADER_SIZE
        return
