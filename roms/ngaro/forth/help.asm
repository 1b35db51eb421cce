; The welcome, and the words that explain the others. In these texts \x01 is white, \x02 yellow and \x03 blue.

welcome:
        say "\x01F O R T H\x03   for the Ngaro machine\n\n"
        get newest_word lit kernel_end <jump .newcomer
        say "\x01Welcome back. Your words are:\n\x02"
        lit kernel_end call print_words_from
        jump .end
.newcomer:
        say "\x01Numbers go on a stack, and words use them.\n"
        say "\x02  2 3 + .\n"
        say "\x01Make a word of your own, and try it.\n"
        say "\x02  : square dup * ;   7 square .\n"
        say "\x01Take the turtle for a walk.\n"
        say "\x02  : star 5 0 do 150 forward 144 right loop ;\n"
        say "  star\n"
        say "\x01Then build on what you have made.\n"
        say "\x02  : sun 24 0 do i hue colour star\n"
        say "    15 right loop ;   page sun"
.end:   say "\n\n\x01Type \x02help\x01 for more.\n\n"
        return

; ( lowest_header -- ) Lists words, from the newest back to that address.
print_words_from:
        get newest_word
.next:  over over >jump drop_two
        dup call print_name call print_space
        field LINK jump .next

word "words", 0, 0, "Lists every word, the newest first."
        lit 1 jump print_words_from

word "help", 0, 0, "Gives a summary, or explains the word after it, as in help swap"
help:   call next_token if_zero print_summary
        call find_word dup if_zero unknown_word
        call fresh_line
        say "\x02"
        dup call print_name
        say "\x01 "
        dup lit kernel_end <jump .built_in
        drop say "is one of your own words.\n"
        return
.built_in:
        field HELP call print_text
        jump new_line

print_summary:
        call fresh_line
        say "\x03Stack   \x01dup drop swap over rot .s clear\n"
        say "\x03Sums    \x01+ - * / mod abs min max random\n"
        say "\x03Tests   \x01= <> < > 0= and or\n"
        say "\x03Print   \x01. emit cr cls .\" some text\"\n"
        say "\x03Define  \x01: name ... ;   7 constant week\n"
        say "        variable n   5 n !   n @ .\n"
        say "\x03Choose  \x01: f if ... else ... then ;\n"
        say "\x03Repeat  \x01: f 10 0 do i . loop ;\n"
        say "        : f begin ... until ;\n"
        say "\x03Draw    \x01page   red colour   n hue colour\n"
        say "        x y plot        x y x y line\n"
        say "        x y w h box     x y r circle\n"
        say "        \x03The picture is 400 by 480.\n"
        say "\x03Turtle  \x01n forward   n right   n left\n"
        say "        penup pendown home   x y goto\n"
        say "\x03Play    \x01key mouse joypad frame ms tone\n"
        say "\x03Leave   \x01save bye\n\n"
        say "\x02words\x01 lists them all. \x02help swap\x01 explains one.\n"
        say "\x02Tab\x01 brings back the last line.\n"
        say "\x02Esc\x01 or a right click stops a program.\n"
        return
