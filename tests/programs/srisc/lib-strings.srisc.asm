        .include "expect.asm"

.macro expect_parse text, number, length
        load_string r0, text
        gosub parse_number
        expect r0, number
        expect r1, length
.endm

.macro expect_format number, text
        loadi32 r0, number
        gosub format_number
        load_string r1, text
        gosub strings_equal
        expect r0, 1
.endm

        expect_result string_length, long, 0, 3
        expect_result string_length, long + 3, 0, 0
        expect_result strings_equal, long, short, 0
        expect_result strings_equal, short, long, 0
        expect_result strings_equal, long + 3, short + 2, 1
        expect_parse "", 0, 0
        expect_parse "-", 0, 0
        expect_parse "/1", 0, 0
        expect_parse "090:", 90, 3
        expect_parse "-2147483648", 0x80000000, 11
        expect_format 0, "0"
        expect_format -1, "-1"
        expect_format 0x7FFFFFFF, "2147483647"
        expect_format 0x80000000, "-2147483648"
        finish

long:   .string "abc"
short:  .string "ab"
