; Words that make other words.

immediate ":", "Starts a new word, as in : square dup * ;"
        call make_header put definition
        assign compiling_now, 1
        call reset_control_stack
        jump compile_entry

compiling ";", "Ends a definition."
        call require_all_closed
        call compile_return
        get definition put newest_word
        jump close_definition

word "constant", 1, 0, "( n -- ) Names a number, as in 7 constant week"
        lit INLINE jump make_value_word

word "variable", 0, 0, "Makes a word that gives the address of a new cell, as in variable score"
        lit 1 call allot lit -1 call allot                              ; fails now if there is no room
        call create
        lit 0 jump append_data

word "create", 0, 0, "Makes a word that gives the address of what is reserved next, as in create list 1 , 2 ,"
create: get data_pointer lit INLINE|CREATED call make_value_word
        lit 0 jump compile_cell                                         ; does> turns the RETURN into a JUMP to here

; ( n flags -- ) Makes a word whose code is  lit n return
make_value_word:
        call make_header put newest_word
        get newest_word lit FLAGS + !
        lit 1 get newest_word lit GIVES + !
        call compile_lit
        jump compile_return

compiling "does>", "Gives the word just created an action, as in : array create allot does> + ;"
        call require_all_closed
        get code_pointer lit 4 + call compile_lit                       ; the address after these two instructions
        lit attach_action lit OP_JUMP call compile_instruction
        jump compile_entry

; ( action -- )
attach_action:
        get newest_word lit CREATED call has_flag if_zero .not_created
        get newest_word field CODE lit 2 +
        lit OP_JUMP over ! 1+ !
        lit UNKNOWN get newest_word lit GIVES + !
        get newest_word lit FLAGS + dup @ lit ~INLINE and swap !
        return
.not_created:
        fail "does> needs a word that was just made by create."

word "immediate", 0, 0, "Makes the newest word run even while another is being defined."
        get newest_word call require_users_word
        lit FLAGS + dup @ lit IMMEDIATE or swap !
        return

compiling "recurse", "Calls the word that is being defined."
        get definition jump compile_word

word "forget", 0, UNKNOWN, "Removes one of your words and all that came after it, as in forget square"
        call require_no_definition
        call read_word call require_users_word
        dup put code_pointer
        dup field DATA_MARK put data_pointer
        field LINK put newest_word
        call empty_address_stack                                        ; the caller may be one of the words removed
        jump obey_line

word "'", 0, 1, "( -- token ) Finds the next word, for execute."
        jump read_word
compiling "[']", "( -- token ) Finds the next word now, and gives it when the definition runs."
        call read_word jump compile_number

word "execute", 1, UNKNOWN, "( token -- ) Runs a word that ' found."
execute:
        get newest_word
.next:  over over =jump .found
        field LINK dup if_not_zero .next
        fail "execute needs a word's token, such as ' gives."
.found: drop jump run_word

compiling "[", "Runs the words up to ] now, in the middle of a definition."
        assign compiling_now, 0
        return
compiling "]", "Goes back to compiling after [."
        assign compiling_now, 1
        return
header IMMEDIATE|COMPILE_ONLY, "literal", 1, 0, "( n -- ) Compiles a number that was worked out between [ and ]."
        jump compile_number

compiling "postpone", "Makes this definition compile the next word into another."
postpone:
        call read_word
        lit 0 lit UNKNOWN call compile_guard
        dup call compile_lit
        lit IMMEDIATE call has_flag if_zero .ordinary
        lit run_word jump compile_call
.ordinary:
        lit compile_word jump compile_call

immediate "(", "Starts a comment, which ends at ) or with the line."
        lit ')' call read_until jump drop_two
immediate "\\", "Makes the rest of the line a comment."
        lit 0 call read_until jump drop_two
