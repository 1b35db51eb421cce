; Words that print.

word ".", 1, 0, "( n -- ) Prints a number."
        jump print_number_and_space

word ".r", 2, 0, "( n width -- ) Prints a number at the right of a column."
        lit 0 call maximum over call number_width - call print_spaces
        jump print_number

word ".s", 0, 0, "Prints the depth of the stack and its numbers, and leaves them there."
        lit STACK_LIMIT jump print_stack

word "?", 1, 0, "( address -- ) Prints a stored number."
        call require_readable @ jump print_number_and_space

word "emit", 1, 0, "( character -- ) Prints a character. 65 is A."
        jump print_character
word "cr", 0, 0, "Starts a new line."
        jump new_line
word "space", 0, 0, "Prints a space."
        jump print_space

word "spaces", 1, 0, "( n -- ) Prints n spaces."
print_spaces:
        dup lit 1 <jump drop_one
        lit ' ' call print_character
        call stay_responsive
        1- jump print_spaces

word "type", 2, 0, "( address length -- ) Prints a text."
type:   call require_readable_run
.next:  dup lit COLUMNS <jump print_characters
        over lit COLUMNS call print_characters                          ; a row at a time, so that Esc can stop it
        call stay_responsive
        swap lit COLUMNS + swap lit COLUMNS - jump .next

immediate ".\"", "Prints the text up to the next quote, as in .\" Hello\""
        lit '"' call read_until
        get compiling_now if_zero type
        call compile_text
        lit 2 lit 0 call compile_guard
        lit type jump compile_call

header IMMEDIATE, "s\"", 0, UNKNOWN, "( -- address length ) Gives the text up to the next quote."
        lit '"' call read_until
        get compiling_now if_not_zero compile_text
        return

word "char", 0, 1, "( -- character ) The code of the next word's first letter."
read_character:
        call require_token
        get token @ return
compiling "[char]", "( -- character ) Like char, inside a definition."
        call read_character jump compile_number
constant "bl", ' ', "( -- 32 ) The code of a space."

word "cls", 0, 0, "Clears the text."
        lit '\n' call generate_unseen
        jump clear_text

word "hex", 0, 0, "Reads and prints numbers in base 16."
        assign base, 16
        return
word "decimal", 0, 0, "Reads and prints numbers in base 10."
        assign base, 10
        return
