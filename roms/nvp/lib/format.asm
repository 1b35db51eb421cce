; Numbers as strings. Each routine returns the string's address in s0; the next call overwrites it.

.include "bytes"
.include "signed"
.radix 10

        jmp format_end

format_signed:                          ; s0 = the address of the signed number s0 as a decimal string
        jump_ltc s0, SIGN_BIT, format_unsigned
        negate s0, s0
        call format_unsigned
        subc s0, s0, 1
        loadc s1, '-'
        store_byte s1, s0
        return

format_hex:                             ; s0 = the address of the number s0 as a hex string
        loadc s1, 16
        loadc s2, 1
        jmp format_number

format_unsigned:                        ; s0 = the address of the unsigned number s0 as a decimal string
        loadc s1, 10
        loadc s2, 1
        ; and on into format_number

; s0 = the address of the number s0 as a string in base s1, from 2 to 16, of at least s2 digits, up to 32.
; Division yields the last digit first, so the string grows backwards from its end.
format_number:
        loadc s3, .end
        subs s2, s3, s2
.digit: mods s4, s0, s1
        divs s0, s0, s1
        addc s4, s4, .digits
        load_byte s4, s4
        subc s3, s3, 1
        store_byte s4, s3
        jump_nonzero s0, .digit
        jump_gt s3, s2, .digit
        moves s3, s0
        return
.digits: .byte "0123456789abcdef"
        .space 32
.end:   .word 0

format_end:
