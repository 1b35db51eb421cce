        .include "variables"
        .include "expect.asm"

        variable total
        array table 3
        get total expect 0
        set total -4  increment total  lit 10 add_to total  decrement total  get total expect 6
        lit 7 lit 2 put_item table  lit 2 get_item table expect 7  get table expect 0
        lit 1 lit 2 lit 3 lit 4 call digits expect 1234
        lit 9 call other  get digits.a expect 1
        finish

digits: take4 .a .b .c .d
        get .a lit 10 * get .b + lit 10 * get .c + lit 10 * get .d + return

other:  take .a return
