; Edition 2 of the library "game": players and keys.

.radix 10

; Two more buttons of each pad. `get_held` and `get_pressed` take them too.
PAD_X = 1 << 11
PAD_Y = 1 << 12

; Keys by their place, with the names that they have on a US keyboard.
KEY_A = 4
KEY_B = 5
KEY_C = 6
KEY_D = 7
KEY_E = 8
KEY_F = 9
KEY_G = 10
KEY_H = 11
KEY_I = 12
KEY_J = 13
KEY_K = 14
KEY_L = 15
KEY_M = 16
KEY_N = 17
KEY_O = 18
KEY_P = 19
KEY_Q = 20
KEY_R = 21
KEY_S = 22
KEY_T = 23
KEY_U = 24
KEY_V = 25
KEY_W = 26
KEY_X = 27
KEY_Y = 28
KEY_Z = 29
KEY_1 = 30
KEY_2 = 31
KEY_3 = 32
KEY_4 = 33
KEY_5 = 34
KEY_6 = 35
KEY_7 = 36
KEY_8 = 37
KEY_9 = 38
KEY_0 = 39
KEY_ENTER = 40
KEY_ESCAPE = 41
KEY_BACKSPACE = 42
KEY_TAB = 43
KEY_SPACE = 44
KEY_MINUS = 45
KEY_EQUAL = 46
KEY_LEFT_BRACKET = 47
KEY_RIGHT_BRACKET = 48
KEY_BACKSLASH = 49
KEY_SEMICOLON = 51
KEY_QUOTE = 52
KEY_BACKQUOTE = 53
KEY_COMMA = 54
KEY_PERIOD = 55
KEY_SLASH = 56
KEY_HOME = 74
KEY_PAGE_UP = 75
KEY_DELETE = 76
KEY_END = 77
KEY_PAGE_DOWN = 78
KEY_RIGHT = 79
KEY_LEFT = 80
KEY_DOWN = 81
KEY_UP = 82
KEY_LEFT_SHIFT = 225
KEY_RIGHT_SHIFT = 229

; result = 1 if player 1, 2, 3 or 4 holds any of the buttons, or else 0.
.macro get_held_by result, player, buttons
        card_call 48, 0, player, buttons, _, _, _, _
        card_read result, CARD_DATA
.endm

; Jumps if player 1, 2, 3 or 4 holds any of the buttons.
.macro jump_held_by player, buttons, target
        card_call 48, 0, player, buttons, _, _, _, _
        card_jump_if 1, target
.endm

; Jumps if player 1, 2, 3 or 4 holds none of the buttons.
.macro jump_not_held_by player, buttons, target
        card_call 48, 0, player, buttons, _, _, _, _
        card_jump_if 0, target
.endm

; result = 1 if player 1, 2, 3 or 4 pressed any of the buttons in this frame, or else 0.
.macro get_pressed_by result, player, buttons
        card_call 49, 0, player, buttons, _, _, _, _
        card_read result, CARD_DATA
.endm

; Jumps if player 1, 2, 3 or 4 pressed any of the buttons in this frame.
.macro jump_pressed_by player, buttons, target
        card_call 49, 0, player, buttons, _, _, _, _
        card_jump_if 1, target
.endm

; Jumps if player 1, 2, 3 or 4 pressed none of the buttons in this frame.
.macro jump_not_pressed_by player, buttons, target
        card_call 49, 0, player, buttons, _, _, _, _
        card_jump_if 0, target
.endm

; result = 1 if someone is there to play as player 1, 2, 3 or 4, or else 0.
.macro get_joined result, player
        card_call 50, 0, player, _, _, _, _, _
        card_read result, CARD_DATA
.endm

; Jumps if someone is there to play as player 1, 2, 3 or 4.
.macro jump_joined player, target
        card_call 50, 0, player, _, _, _, _, _
        card_jump_if 1, target
.endm

; Jumps if nobody is there to play as player 1, 2, 3 or 4.
.macro jump_not_joined player, target
        card_call 50, 0, player, _, _, _, _, _
        card_jump_if 0, target
.endm

; result = 1 if a key such as KEY_W is down, or else 0.
.macro get_key_held result, key
        card_call 51, 0, key, _, _, _, _, _
        card_read result, CARD_DATA
.endm

; Jumps if a key such as KEY_W is down.
.macro jump_key_held key, target
        card_call 51, 0, key, _, _, _, _, _
        card_jump_if 1, target
.endm

; Jumps if a key such as KEY_W is up.
.macro jump_not_key_held key, target
        card_call 51, 0, key, _, _, _, _, _
        card_jump_if 0, target
.endm

; result = 1 if a key such as KEY_W went down in this frame, or else 0.
.macro get_key_pressed result, key
        card_call 52, 0, key, _, _, _, _, _
        card_read result, CARD_DATA
.endm

; Jumps if a key such as KEY_W went down in this frame.
.macro jump_key_pressed key, target
        card_call 52, 0, key, _, _, _, _, _
        card_jump_if 1, target
.endm

; Jumps if a key such as KEY_W did not go down in this frame.
.macro jump_not_key_pressed key, target
        card_call 52, 0, key, _, _, _, _, _
        card_jump_if 0, target
.endm
