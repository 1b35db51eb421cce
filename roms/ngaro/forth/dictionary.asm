; Cuts the line into tokens, and finds words and numbers in them.

position:       .word 0                 ; the first character of the line that has not been read
token:          .word 0
token_length:   .word 0

; ( -- length ) Reads the next token. At the end of the line it gives 0, and the last token stays for messages.
next_token:
        get position @ lit ' ' !jump .start
        increment position
        jump next_token
.start: get position call word_length dup if_zero done
        get position put token
        dup put token_length
        dup add_to position
        return

require_token:
        call next_token if_not_zero done
        fail "needs a name after it, on the same line."

; ( delimiter -- address length ) Reads up to a delimiter, or else to the end of the line.
read_until:
        put .delimiter
        call skip_character
        get position dup
.next:  dup @ if_zero .end
        dup @ get .delimiter =jump .end
        1+ jump .next
.end:   dup put position
        over -
        jump skip_character
.delimiter: .word 0

skip_character:
        get position @ 0; drop
        increment position
        return

; ( index -- character ) A character of the token, in lower case.
token_character:
        get token + @ if_outside 'A', 'Z', done
        lit 'a'-'A' + return

; ( header -- flag )
is_named_by_token:
        lit NAME + lit 0
.next:  over over + @                                                   ; ( name index character )
        over get token_length =jump .end
        over call token_character !jump .other
        1+ jump .next
.end:   nip nip jump is_zero
.other: drop drop jump false

; ( -- header ) The newest word that the token names, or 0.
find_word:
        get newest_word
.next:  dup if_zero done
        dup call is_named_by_token if_not_zero done
        field LINK jump .next

; ( -- header ) The word that the next token names.
read_word:
        call require_token
        call find_word dup if_not_zero done
unknown_word:
        fail "unknown word. Type words for a list."

; ( header flag -- bits )
has_flag:
        swap field FLAGS and return

; ( header -- )
print_name:
        lit NAME + jump print_text

; ( header -- header )
require_users_word:
        dup lit kernel_end-1 >jump done
        fail "built-in words cannot be changed."

; ( -- n ) The token as a number, which may start with - and then with $ for hex.
token_as_number:
        assign .index, 0
        lit '-' call .skip lit 1 or                                     ; ( sign )
        get base put .base
        lit '$' call .skip if_zero .first
        assign .base, 16
.first: get .index get token_length =jump unknown_word
        lit 0
.digit: get .base *
        get .index call token_character call digit_value
        dup get .base 1- >jump unknown_word
        +
        increment .index
        get .index get token_length <jump .digit
        * return
; ( character -- flag ) Passes over that character if it is next.
.skip:  get .index call token_character call is_equal
        dup negate add_to .index
        return
.index: .word 0
.base:  .word 0

; ( character -- value )
digit_value:
        if_outside '0', '9', .letter
        lit '0' - return
.letter:
        if_outside 'a', 'f', unknown_word
        lit 'a'-10 - return

; ( -- header ) Starts a word named by the next token. It cannot be found until newest_word points at it.
make_header:
        call require_no_definition
        call require_token
        call find_word call warn_of_old_word
        get code_pointer
        get token_length lit NAME+8 + call require_code_room            ; so that it is never left half made
        get newest_word call compile_cell
        lit 0 call compile_cell
        lit 0 call compile_cell
        lit UNKNOWN call compile_cell
        dup get token_length + lit NAME+1 + call compile_cell
        get data_pointer call compile_cell
        lit 0
.name:  dup call token_character call compile_cell
        1+ dup get token_length <jump .name
        drop lit 0 jump compile_cell

; ( header -- )
warn_of_old_word:
        0; say "\x03(a new "
        call print_name
        say ")\x01 "
        return
