; Where everything is: memory, ports, the screen, and the header of a word.

; The kernel comes first, and the user's words are compiled after it. Their data is kept apart from their code, so
; that no store can damage an instruction.
CODE_END        = 100_000
DATA_START      = CODE_END
DATA_END        = DATA_START + 1_000_000
SCRATCH         = 5_000_000             ; `save` keeps nothing from here on
SCREEN          = 6_000_000
MEMORY_END      = 7_000_000

EVENT_PORT      = 0
KEY_PORT        = 1
CHARACTER_PORT  = 2
VIDEO_PORT      = 3
SAVE_PORT       = 4
QUERY_PORT      = 5
FRAME_PORT      = 16
PAD_PORT        = 17
MOUSE_X_PORT    = 18
MOUSE_Y_PORT    = 19
BUTTONS_PORT    = 20
RANDOM_PORT     = 22
TONE_PORT       = 23
RESULT_PORT     = 27
COMMAND_PORT    = 28

DATA_DEPTH      = -5                    ; questions for the query port
ADDRESS_DEPTH   = -6
INPUT_ENDED     = 42                    ; a command of the card
LEFT_BUTTON     = 1
RIGHT_BUTTON    = 2

; Text has the left half of the screen and the picture the right, so that scrolling leaves drawings alone.
SCREEN_WIDTH    = 800
SCREEN_HEIGHT   = 480
PICTURE_LEFT    = 400
PICTURE_WIDTH   = SCREEN_WIDTH - PICTURE_LEFT
PICTURE_HEIGHT  = SCREEN_HEIGHT
GLYPH_WIDTH     = 8
GLYPH_HEIGHT    = 16
COLUMNS         = 48
ROWS            = 28
TEXT_CELLS      = COLUMNS * ROWS
TEXT_CORNER     = SCREEN + GLYPH_HEIGHT * SCREEN_WIDTH + GLYPH_WIDTH

PAPER           = 0y000_000_01
PLAIN_INK       = 0y111_111_11
TYPING_INK      = 0y111_111_01
QUIET_INK       = 0y011_101_11
MISTAKE_INK     = 0y111_100_10

CONTROL_C       = 3
BACKSPACE       = 8
ESCAPE          = 27
DELETE          = 127

; Scratch memory.
GLYPH_SIZE      = GLYPH_WIDTH * GLYPH_HEIGHT + 2
LINE_SIZE       = 1024
QUEUE_SIZE      = 65_536
STASH_SIZE      = 1024
CONTROL_SIZE    = 128
WANTED_TEXT     = SCRATCH
PAINTED_TEXT    = WANTED_TEXT + TEXT_CELLS
GLYPHS          = PAINTED_TEXT + TEXT_CELLS
LINE            = GLYPHS + 128 * GLYPH_SIZE
LAST_LINE       = LINE + LINE_SIZE + 1
KEY_QUEUE       = LAST_LINE + LINE_SIZE + 1
STASH           = KEY_QUEUE + QUEUE_SIZE
CONTROL_STACK   = STASH + STASH_SIZE
USED_ROWS       = CONTROL_STACK + CONTROL_SIZE

; The cells of a word's header.
LINK            = 0                     ; the header of the word before, or 0
FLAGS           = 1
TAKES           = 2                     ; how many numbers it needs on the stack
GIVES           = 3                     ; how many it leaves in their place, or UNKNOWN
CODE            = 4
HELP            = 5                     ; a built-in word's description
DATA_MARK       = HELP                  ; for a user's word, what `here` was when it was made
NAME            = 6                     ; in lower case, ending with 0

UNKNOWN         = -1

INLINE          = 1                     ; its code is copied into a definition instead of being called
IMMEDIATE       = 2                     ; it runs even while a definition is being compiled
COMPILE_ONLY    = 4
CREATED         = 8                     ; does> may change it

; The instructions that the compiler writes or looks for by number.
OP_LIT           = 1
OP_CALL          = 7
OP_JUMP          = 8
OP_RETURN        = 9
OP_JUMP_IF_OTHER = 12
OP_JUMP_IF_EQUAL = 13
