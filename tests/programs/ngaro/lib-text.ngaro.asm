        .include "text"
        .include "expect.asm"

        set ink 9  lit 0 lit 0 lit 16 lit 480 call rectangle      ; where shapes are learnt
        set ink white
        lit 100 lit 0 call text_at
        lit 0 call print_number say " " lit -45 call print_number say " " lit 0x7FFFFFFF call print_number
        say " " lit -0x80000000 call print_number say "\n"
        get text_x expect 100  get text_y expect 16
        lit 7 lit 3 call print_digits say " " lit 1234 lit 2 call print_digits say " " lit 0 lit 0 call print_digits
        say "" lit 0 call print_character lit -1 call print_character
        quote "abc" call text_width expect 48

        set ink 1  text_size 3 2  lit 400 lit 100 lit blocks call print_centred
        set ink 2  text_size 1 1  lit 796 lit 472 call text_at  lit blocks call print
        set ink 3  lit -4 lit -8 call text_at  lit 0x2588 call print_character
        ; These two share a slot.
        set ink 4  lit 100 lit 200 call text_at  lit 0x2580 call print_character
        lit 0x0480 call print_character  lit 100 lit 300 call text_at  lit 0x2580 call print_character
        finish

blocks: .word 0x2588, 0x2588, 0
