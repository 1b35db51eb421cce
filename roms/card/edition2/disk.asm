; Edition 2 of the library "game": the disk.

.radix 10

; Stores what NVP's disk has been given. result = 0 if the next run will find it, or if there is no disk.
.macro flush_disk result
        card_call 43, 0, _, _, _, _, _, _
        card_read result, CARD_DATA
.endm
