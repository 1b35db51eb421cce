        .include "flow"
        .include "expect.asm"

; Whether the condition holds for a smaller, an equal and a larger number.
.macro expect_outcomes condition, smaller, equal, larger
        lit -1 lit 0 condition lit 1 else lit 0 end expect smaller
        lit 0 lit 0 condition lit 1 else lit 0 end expect equal
        lit 1 lit 0 condition lit 1 else lit 0 end expect larger
.endm

main:   expect_outcomes if_less 1 0 0
        expect_outcomes if_at_most 1 1 0
        expect_outcomes if_equal 0 1 0
        expect_outcomes if_different 1 0 1
        expect_outcomes if_at_least 0 1 1
        expect_outcomes if_greater 0 0 1
        lit 0  lit -3 if 1+ end  lit 0 if 1+ end  expect 1
        lit 0  lit -3 if_zero 1+ end  lit 0 if_zero 1- end  expect -1
        lit 1 if  lit 0 if lit 1 else lit 2 end  else  lit 3  end  expect 2

        lit 0  lit -2 lit 5 for .n get .n + next  expect 7
        lit 0  lit 3 lit 3 for .none 1+ next  lit 3 lit 0 for .backwards 1+ next  expect 0
        lit 0  lit 0 lit 4 for .outer  lit 0 get .outer for .inner 1+ next  next  expect 6
        lit 5 repeat dup while 1- again expect 0
        lit 1 repeat dup lit 100 while_less dup + again expect 128
        lit 1 repeat dup lit 9 while_different 1+ again expect 9
        finish
