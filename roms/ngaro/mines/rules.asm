; The minefield and what a move does to it. Nothing here draws.

level_count = 3
level_columns:  .word 12, 18, 24
level_rows:     .word  9, 12, 12
level_mines:    .word 12, 32, 56

; A square is an index into the arrays below. The field has a border of squares that count as dug and hold no mine,
; so that every square in play has eight neighbours.
stride = 32
square_count = stride * 14
neighbours:     .word -stride-1, -stride, -stride+1, -1, 1, stride-1, stride, stride+1

; What lies on a square.
covered = 0
flagged = 1
dug     = 2

; The states of a game.
fresh   = 0                                     ; the mines are not laid yet
playing = 1
won     = 2
lost    = 3

; The card keeps the larger of two numbers, so a level's slot holds how many seconds its best time is short of this.
; An empty slot then reads as a time that the clock never reaches.
no_time = 1000
frames_a_second = 60

        array covers square_count
        array mined square_count
        array mines_near square_count
        variable level
        variable columns
        variable rows
        variable mine_count
        variable state
        variable flagging
        variable flag_count
        variable safe_left
        variable frames_played                  ; since the first dig
        variable best_time                      ; of this level, in seconds

square_at:                                      ; ( column row -- square )
        1+ lit stride * + 1+ return

place_of:                                       ; ( square -- column row )
        lit stride+1 - lit stride /mod return

for_each_square: take .routine                  ; ( routine -- ) Calls it with ( square -- ).
        lit 0 get rows for .row
            lit 0 get columns for .column
                get .column get .row call square_at get .routine execute
            next
        next
        return

; ( square routine -- ) Calls it with ( square -- ). Digging recurses through here, so nothing is kept in variables.
for_each_neighbour:
        .rept 8, index
        dup2 push push  swap get neighbours+index + swap execute  pop pop
        .endr
        drop2 return

clear_field:
        get level get_item level_columns put columns
        get level get_item level_rows put rows
        get level get_item level_mines put mine_count
        get columns get rows * get mine_count - put safe_left
        set state fresh  set flagging 0  set flag_count 0  set frames_played 0
        call load_best_time
        lit 0 lit mined lit square_count call fill_cells
        lit 0 lit mines_near lit square_count call fill_cells
        lit dug lit covers lit square_count call fill_cells
        lit .cover jump for_each_square
.cover: lit covered swap put_item covers return

load_best_time:
        lit no_time  load_number stack, [level]  - put best_time return

seconds:                                        ; ( -- n )
        get frames_played lit frames_a_second divide lit no_time-1 jump minimum

pass_time:                                      ; ( -- flag ) Counts a frame, and tells whether a second is full.
        get state lit playing if_different lit 0 return end
        call seconds  increment frames_played  call seconds xor return

; ( square -- ) Keeps the mines off this square and its neighbours, so that the first dig opens an area.
lay_mines:
        call place_of take2 .safe_column .safe_row
        get mine_count take .left
        repeat
            get .left while
            get columns call random_below get rows call random_below take2 .column .row
            get .column get .row call square_at take .square
            get .column get .row  get .safe_column 1- get .safe_row 1- lit 3 lit 3 call inside
            get .square get_item mined or if_zero
                lit 1 get .square put_item mined
                get .square lit .count call for_each_neighbour
                decrement .left
            end
        again
        set state playing
        return
.count: dup get_item mines_near 1+ swap put_item mines_near return

play_square: take .square                       ; ( square -- )
        get state lit won if_at_least return end
        get safe_left take .safe_before
        get .square get_item covers lit dug if_equal
            get .square call dig_around
        else
            get flagging if get .square jump flag_square end
            get .square get_item covers lit flagged if_equal return end
            get state lit fresh if_equal get .square call lay_mines end
            get .square call dig
        end
        get state lit lost if_equal play_effect boom_sound return end
        get safe_left lit 0 =jump win
        get .safe_before get safe_left - take .opened
        get .opened lit 1 if_equal play_effect dig_sound end
        get .opened lit 1 if_greater play_effect spread_sound end
        return

flag_square: take .square                       ; ( square -- )
        get state lit won if_at_least return end
        get .square get_item covers take .cover
        get .cover lit dug if_equal return end
        get .cover lit flagged if_equal play_effect unflag_sound else play_effect flag_sound end
        get .square jump toggle_flag

toggle_flag: take .square                       ; ( square -- )
        get .square get_item covers lit flagged if_equal
            decrement flag_count lit covered
        else
            increment flag_count lit flagged
        end
        get .square put_item covers return

dig:                                            ; ( square -- ) Spreads from a square with no mine near.
        dup get_item covers lit covered if_different drop return end
        lit dug over put_item covers
        dup get_item mined if  drop set state lost return  end
        decrement safe_left
        dup get_item mines_near if drop return end
        lit dig jump for_each_neighbour

dig_around: take .square                        ; ( square -- ) Only if it has as many flags around it as mines.
        variable .flags
        set .flags 0
        get .square lit .count call for_each_neighbour
        get .flags get .square get_item mines_near if_equal
            get .square lit dig call for_each_neighbour
        end
        return
.count: get_item covers lit flagged if_equal increment .flags end
        return

win:    set state won
        play_effect win_jingle
        lit no_time call seconds -  save_best [level], stack
        call load_best_time
        lit .flag jump for_each_square
.flag:  dup get_item covers lit covered =jump toggle_flag
        drop return
