; Words that read, write and reserve memory.

inline "@", 1, 1, "( address -- n ) Fetches a number."
        call require_readable @ return
inline "!", 2, 0, "( n address -- ) Stores a number."
store:  call require_writable ! return
word "+!", 2, 0, "( n address -- ) Adds to a stored number."
        call require_writable dup push @ + pop ! return
inline "c@", 1, 1, "( address -- character ) Fetches a character, which takes a whole cell."
        call require_readable @ return
word "c!", 2, 0, "( character address -- ) Stores a character."
        jump store

inline "here", 0, 1, "( -- address ) The first free cell."
        get data_pointer return

word "allot", 1, 0, "( n -- ) Reserves n cells."
allot:  get data_pointer + if_outside DATA_START, DATA_END, .no_room
        put data_pointer
        return
.no_room:
        fail "that does not fit. There are 1000000 cells for data."

word ",", 1, 0, "( n -- ) Reserves a cell, and stores n in it."
append_data:
        get data_pointer
        lit 1 call allot
        ! return
word "c,", 1, 0, "( character -- ) Reserves a cell for a character."
        jump append_data

inline "cells", 1, 1, "( n -- n ) The size of n cells. Addresses count cells, so it is n."
        return
inline "cell+", 1, 1, "( address -- address+1 ) Steps to the next cell."
        1+ return

word "fill", 3, 0, "( address count n -- ) Stores n in a run of cells."
        push call require_writable_run pop
fill_cells:
        put fill_value
        dup lit 1 <jump drop_two
        jump fill_run

word "move", 3, 0, "( from to count -- ) Copies a run of cells. The runs may overlap."
        call require_writable_run
        swap push call require_readable_run pop swap
        push over over pop swap rot >jump copy_cells_backwards
; ( from to count -- ) Starts at the low end.
copy_cells:
        dup lit 1 <jump .end
        1- push
        over @ over !
        1+ swap 1+ swap pop jump copy_cells
.end:   drop jump drop_two

; ( from to count -- )
copy_cells_backwards:
        dup lit 1 <jump copy_cells.end
        1- push
        over pop dup push + @ over pop dup push + !
        pop jump copy_cells_backwards
