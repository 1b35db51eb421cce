; The bat follows the mouse whenever that moves, and the pad otherwise.

bat_top         = 448
bat_height      = 14
bat_end         = 14                            ; the width of its coloured tips
narrow_bat      = 104
wide_bat        = 160
fastest_bat     = 13                            ; pixels a frame, by the pad

bat_x:  .word screen_width / 2                  ; its middle
        variable bat_width
        variable bat_speed
        variable drawn_bat_left
        variable drawn_bat_width

bat_left:                                       ; ( -- x )
        get bat_x get bat_width lit 1 >> - return

forget_bat:
        set drawn_bat_width 0 return

move_bat:
        get pointer_moved if get pointer_x put bat_x end
        call steer_bat
        get bat_width lit 1 >> take .half
        get bat_x  lit field_left get .half +  lit field_right get .half -  call clamp put bat_x
        call bat_left get drawn_bat_left !jump draw_bat
        get bat_width get drawn_bat_width !jump draw_bat
        return

; The bat gathers speed, so that a tap moves it only a little.
steer_bat:
        get held lit pad_right and call sign  get held lit pad_left and call sign  -
        dup if get bat_speed lit 2 + lit fastest_bat call minimum else lit 0 end
        dup put bat_speed
        * add_to bat_x return

draw_bat:
        set ink black
        get drawn_bat_left lit bat_top get drawn_bat_width lit bat_height call rectangle
        call bat_left put drawn_bat_left
        get bat_width put drawn_bat_width
        lit 0 lit bat_height for .row
            get .row get_item .insets take .inset
            get .row get_item .tip_colours put ink
            get .inset call .stripe
            get .row get_item .body_colours put ink
            lit bat_end call .stripe
        next
        return
.stripe: take .margin                           ; ( margin -- )
        get drawn_bat_left get .margin +  get .row lit bat_top +  get bat_width get .margin dup + -  lit 1
        jump rectangle
.insets:        .word 5, 3, 2, 1, 1, 0, 0, 0, 0, 1, 1, 2, 3, 5
.tip_colours:   .word red, 0xF2, 0xF2, 0xED, red, red, red, red, red, red, 0xC0, 0xC0, 0x80, 0x80
.body_colours:  .word silver, white, white, white, silver, silver, silver, silver, silver
                .word grey, grey, grey, slate, slate
