        .include "expect.asm"
        .include "memory"

        call3 fill_bytes, text, '-', 0
        call3 copy_bytes, text, text + 1, 0
        call3 copy_words, text, text + 4, -1
        expect_text text, "abcdefghij"
        call3 copy_bytes, text + 1, text, 3
        expect_text text, "aabcefghij"
        call3 copy_bytes, text, text + 2, 3
        expect_text text, "bcecefghij"
        call3 copy_words, text + 1, text + 6, 1
        expect_text text, "bghijfghij"
        call3 fill_bytes, text + 2, 0x100 + '-', 5
        expect_text text, "bg-----hij"
        finish

text:   .string "abcdefghij"
