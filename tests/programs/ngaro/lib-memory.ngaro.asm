        .include "memory"
        .include "expect.asm"

size = 200
        array source size
        array target size

; Every count around the size of the unrolled code must change just that many cells.
main:   lit 0 lit size for .index  lit 1 get .index put_item source  next
        lit 0 lit size-1 for .count
            lit 0 lit target lit size call fill_cells
            lit 3 lit target+1 get .count call fill_cells
            call sum get .count lit 3 * - expect 0
            lit source lit target+1 get .count call copy_cells
            call sum get .count - expect 0
            get target expect 0
        next
        lit 9 lit target lit -5 call fill_cells  lit source lit target lit -5 call copy_cells  get target expect 0
        lit letters+1 lit letters lit 2 call copy_cells
        get letters expect 'b'  get letters+1 expect 'c'  get letters+2 expect 'c'
        finish

sum:    lit 0  lit 0 lit size for .index get .index get_item target + next  return

letters: .byte "abc"
