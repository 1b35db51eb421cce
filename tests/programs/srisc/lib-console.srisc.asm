        .include "expect.asm"

        print "stale"
        gosub clear_console
        call2 move_cursor, 3, 1
        call1 set_style, INK + BRIGHT + RED
        call1 print_number, -120
        print " "
        loadi32 r0, 0x89ABCDEF
        gosub print_hex
        gosub key_ready
        expect r0, 0
        gosub read_key
        expect r0, 0xFF
        gosub key_ready
        gosub key_ready
        expect r0, 1
        gosub read_key
        expect r0, 0
        expect_result read_line, line, 4, 3
        expect_text line, "acd"
        expect_result read_line, line, 4, 0
        expect_text line, ""
        finish

line:   .space 4
