; The sixteen keys, and time. A poll ends the frame and brings at most one key. There are no key releases.
        .radix 10
        .include "arrays"
        .include "numbers"

key_pressed = 0x8000
key_code = 0x8001                       ; 4 bits, which stay as they are while no key comes.

key_space = 0
key_enter = 1
key_backspace = 2
key_tab = 3
key_q = 4
key_w = 5
key_e = 6
key_r = 7
key_a = 8
key_s = 9
key_d = 10
key_f = 11
key_z = 12
key_x = 13
key_c = 14
key_v = 15

; A direction's two bits, by their offsets. The first suits `nudge`.
backward = 0
vertical = 1
direction_right = 0
direction_left = 1
direction_down = 2
direction_up = 3

; Claiming the keypad's bits makes it an error for a long program's operands to reach them.
8000:   00000

        .data
        .align 32
key_directions:
    .rept 16, code
        .number 2, code == key_w ? direction_up : code == key_s ? direction_down : code == key_a ? direction_left : 0
    .endr
key_steers:
        .number 16, 1 << key_w | 1 << key_a | 1 << key_s | 1 << key_d
        .text

.macro poll                             ; Sleeps until the next frame, which may bring a key.
        ANDR 0
        STR key_pressed
.endm

.macro wait_key                         ; Sleeps until there is a key.
        ORR 1
        STR key_pressed
.endm

.macro key_is key                       ; R = 1 if the last poll brought that key, such as key_enter.
        equal_to key_code, key, 4
        and_bit key_pressed
.endm

.macro jump_if_key key, target          ; Jumps if the last poll brought that key.
        key_is key
        jump_if_1 target
.endm

; R = 1 if the last poll brought an arrow or W, A, S or D. The 2-bit number then says which, such as direction_up.
.macro read_direction number
        load_item number, key_directions, key_code, 4, 2
        load_bit key_steers, key_code, 4
        and_bit key_pressed
.endm
