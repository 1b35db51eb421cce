; Arrays. An index is copied into the operand of a load or a store.
;
; The index replaces bits of the address rather than being added to it. So items lie a power of two apart (those of
; 3 bits take 4), and an array is aligned to the size that its index can reach:
;
;               .align 32               a 3-bit index and 4-bit items
;       primes: .number 4, 2, 3, 5, 7, 11, 13
        .radix 10
        .include "bits"

; Patches `count` instructions, which are every second one from the first.
.macro patch_index first, count, array, index, index_width, item_size
        .set index_shift, 0
    .rept 16, power
        .set index_shift, index_shift + (item_size > 1 << power)
    .endr
        .assert array % (1 << index_shift + index_width) == 0, "the array needs an .align of its whole size"
        patch_each first, count, 2, index_shift, index, index_width
.endm

; R = array[index], where index is the address of a number of index_width bits.
.macro load_bit array, index, index_width
        patch_index .load, 1, array, index, index_width, 1
.load:  LDR array
.endm

; array[index] = R, which is kept. The index is the address of a number of index_width bits.
.macro store_bit array, index, index_width
        store_operand .restore, 0
        patch_index .store, 1, array, index, index_width, 1
        ANDR 0
.restore: ORR 0
.store: STR array
.endm

; number = array[index], an item of `width` bits. The index is the address of a number of index_width bits.
.macro load_item number, array, index, index_width, width
        patch_index .loads, width, array, index, index_width, width
.loads:
    .rept width, place
        LDR array + place
        STR number + place
    .endr
.endm

; array[index] = number, an item of `width` bits. The index is the address of a number of index_width bits.
.macro store_item array, index, index_width, number, width
        patch_index .loads + 3, width, array, index, index_width, width
.loads:
    .rept width, place
        LDR number + place
        STR array + place
    .endr
.endm
