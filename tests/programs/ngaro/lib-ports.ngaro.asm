        .include "ports"
        .include "expect.asm"

; The saved image has this set, and halts at once.
        get saved if finish end
        call read_key expect 0
        lit '@' call lower_case expect '@'  lit 'A' call lower_case expect 'a'
        lit 'Z' call lower_case expect 'z'  lit '[' call lower_case expect '['
        call wait_for_event
        get clicked expect 0  get typed expect 'q'
        call hold_picture
        lit 0 lit 0 lit 0x2588 call draw_character
        call wait_for_event
        get typed expect 0  get click_x expect 0  get click_y expect 479
        get clicked if call show_picture end
        call wait_for_event
        call clear_screen
        set saved 1  call save_image
        finish

saved:  .word 0
