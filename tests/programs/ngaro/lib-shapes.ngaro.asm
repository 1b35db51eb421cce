        .include "shapes"
        .include "expect.asm"

        set ink 1  lit 10 lit 10 lit 10 lit 10 call line
        set ink 2  lit 120 lit 30 lit 20 lit 20 call line
        set ink 3  lit 200 lit 110 lit 210 lit 10 call line
        set ink 4  lit -50 lit 380 lit 150 lit 580 call line
        set ink 5  lit 300 lit 300 lit 0 call disc  lit 310 lit 300 lit -1 call disc
        set ink 6  lit 400 lit 300 lit 2 call disc
        set ink 7  lit 799 lit 0 lit 2 call disc
        lit 0  lit 0 lit 0 lit 3 lit 3 lit add_point call trace_line  expect 12
        lit 0  lit 0 lit 0 lit 100 lit add_row call trace_disc  lit 31_600 lit 300 call within expect 1
        finish

add_point: + + return
add_row: nip nip + return
