; Edition 2 of the library "game": maps. docs/maps.md describes them.

.radix 10

SHAPE_RECTANGLE = 0
SHAPE_ELLIPSE = 1
SHAPE_POINT = 2
SHAPE_POLYGON = 3
SHAPE_POLYLINE = 4
SHAPE_TILE = 5
SHAPE_TEXT = 6
SHAPE_CAPSULE = 7

; Like `card_call`, for a command with a result. `addresses` has a bit for each argument that is one, from bit 0.
.macro card_map_query number, addresses, result, a, b, c, d, e, f, g
        card_map_each card_check, addresses, a, b, c, d, e, f, g
        card_map_each card_argument, addresses, a, b, c, d, e, f, g
        card_write CARD_COMMAND, number
        card_read result, CARD_DATA
.endm

.macro card_map_each action, addresses, a, b, c, d, e, f, g
        action g, addresses&64
        action f, addresses&32
        action e, addresses&16
        action d, addresses&8
        action c, addresses&4
        action b, addresses&2
        action a, addresses&1
.endm

; Tiles

; Draws a tile of a `.map` at its own size and with its animation. x and y are the top left corner.
.macro draw_tile x, y, map, tile, flips
        card_call 64, 3, x, y, map, tile, flips, _
.endm

; Like `count_tiles`, for the tiles whose property of that name is true, or a number other than 0.
.macro count_tiles_with result, map, layer, x, y, width, height, name
        card_map_query 65, 0y1000001, result, map, layer, x, y, width, height, name
.endm

; Like `take_tiles`, for the tiles whose property of that name is true, or a number other than 0.
.macro take_tiles_with result, map, layer, x, y, width, height, name
        card_map_query 66, 0y1000001, result, map, layer, x, y, width, height, name
.endm

; Objects. An object is an address, so on KRAM it needs a word[variable].

; result = the object behind `after`, or the map's first if that is 0. After the last, it is 0.
.macro next_object result, map, after
        card_map_query 74, 0y11, result, map, after, _, _, _, _, _
.endm

; Like `next_object`, for an object of that name.
.macro find_object result, map, name, after
        card_map_query 71, 0y111, result, map, name, after, _, _, _, _
.endm

; Like `next_object`, for an object of that class.
.macro find_object_of_type result, map, type, after
        card_map_query 72, 0y111, result, map, type, after, _, _, _, _
.endm

; result = the object with that ID, or 0. A property that refers to an object has the ID as its number.
.macro find_object_by_id result, map, id
        card_map_query 73, 0y1, result, map, id, _, _, _, _, _
.endm

; result = the address of the object's name.
.macro object_name result, object
        card_map_query 75, 0y1, result, object, 0, _, _, _, _, _
.endm

; result = the left edge of the box around the object.
.macro object_x result, object
        card_map_query 75, 0y1, result, object, 1, _, _, _, _, _
.endm

; result = the top edge of the box around the object.
.macro object_y result, object
        card_map_query 75, 0y1, result, object, 2, _, _, _, _, _
.endm

; result = the width of the box around the object.
.macro object_width result, object
        card_map_query 75, 0y1, result, object, 3, _, _, _, _, _
.endm

; result = the height of the box around the object.
.macro object_height result, object
        card_map_query 75, 0y1, result, object, 4, _, _, _, _, _
.endm

; result = the address of the object's class, which may be an empty text.
.macro object_type result, object
        card_map_query 75, 0y1, result, object, 5, _, _, _, _, _
.endm

; result = the object's ID in Tiled.
.macro object_id result, object
        card_map_query 75, 0y1, result, object, 6, _, _, _, _, _
.endm

; result = how many points a polygon or a polyline has.
.macro object_point_count result, object
        card_map_query 75, 0y1, result, object, 7, _, _, _, _, _
.endm

; result = the tile of a tile object, or NO_TILE.
.macro object_tile result, object
        card_map_query 75, 0y1, result, object, 8, _, _, _, _, _
.endm

; result = the object's clockwise rotation, in degrees from 0 to 359.
.macro object_rotation result, object
        card_map_query 75, 0y1, result, object, 9, _, _, _, _, _
.endm

; result = the number of the object's layer.
.macro object_layer result, object
        card_map_query 75, 0y1, result, object, 10, _, _, _, _, _
.endm

; result = one of the SHAPE_ names.
.macro object_shape result, object
        card_map_query 75, 0y1, result, object, 11, _, _, _, _, _
.endm

; result = the flips of a tile object.
.macro object_flips result, object
        card_map_query 75, 0y1, result, object, 12, _, _, _, _, _
.endm

; result = 1 if the object is visible, and otherwise 0.
.macro object_visible result, object
        card_map_query 75, 0y1, result, object, 13, _, _, _, _, _
.endm

; result = the x of a point of a polygon or a polyline, in the map's pixels. Points count from 0.
.macro object_point_x result, object, point
        card_map_query 76, 0y1, result, object, point, 0, _, _, _, _
.endm

; result = the y of a point of a polygon or a polyline, in the map's pixels. Points count from 0.
.macro object_point_y result, object, point
        card_map_query 76, 0y1, result, object, point, 1, _, _, _, _
.endm

; Sets whether a tile object is drawn with its layer.
.macro show_object object, visible
        card_call 77, 1, object, visible, _, _, _, _
.endm

; Custom properties. Each macro gives the fallback if there is no such property, or if a number is wanted and the
; property has none. The card keeps a class as the property with no name.

; result = a property of the map as a whole number. True is 1.
.macro map_number result, map, name, fallback
        card_map_query 67, 0y11, result, map, name, fallback, 0, _, _, _
.endm

; result = a property of the map as a float.
.macro map_float result, map, name, fallback
        card_check_float fallback
        card_map_query 67, 0y11, result, map, name, fallback, 1, _, _, _
.endm

; result = the address of a property of the map as a text.
.macro map_text result, map, name, fallback
        card_map_query 67, 0y111, result, map, name, fallback, 2, _, _, _
.endm

; result = the address of the class of the map, which may be an empty text.
.macro map_type result, map
        map_text result, map, "", ""
.endm

; result = a property of a layer as a whole number. True is 1.
.macro layer_number result, map, layer, name, fallback
        card_map_query 68, 0y101, result, map, layer, name, fallback, 0, _, _
.endm

; result = a property of a layer as a float.
.macro layer_float result, map, layer, name, fallback
        card_check_float fallback
        card_map_query 68, 0y101, result, map, layer, name, fallback, 1, _, _
.endm

; result = the address of a property of a layer as a text.
.macro layer_text result, map, layer, name, fallback
        card_map_query 68, 0y1101, result, map, layer, name, fallback, 2, _, _
.endm

; result = the address of the class of a layer, which may be an empty text.
.macro layer_type result, map, layer
        layer_text result, map, layer, "", ""
.endm

; result = a property of a tile as a whole number. True is 1.
.macro tile_number result, map, tile, name, fallback
        card_map_query 69, 0y101, result, map, tile, name, fallback, 0, _, _
.endm

; result = a property of a tile as a float.
.macro tile_float result, map, tile, name, fallback
        card_check_float fallback
        card_map_query 69, 0y101, result, map, tile, name, fallback, 1, _, _
.endm

; result = the address of a property of a tile as a text.
.macro tile_text result, map, tile, name, fallback
        card_map_query 69, 0y1101, result, map, tile, name, fallback, 2, _, _
.endm

; result = the address of the class of a tile, which may be an empty text.
.macro tile_type result, map, tile
        tile_text result, map, tile, "", ""
.endm

; result = a property of an object as a whole number. True is 1.
.macro object_number result, object, name, fallback
        card_map_query 70, 0y11, result, object, name, fallback, 0, _, _, _
.endm

; result = a property of an object as a float.
.macro object_float result, object, name, fallback
        card_check_float fallback
        card_map_query 70, 0y11, result, object, name, fallback, 1, _, _, _
.endm

; result = the address of a property of an object as a text.
.macro object_text result, object, name, fallback
        card_map_query 70, 0y111, result, object, name, fallback, 2, _, _, _
.endm
