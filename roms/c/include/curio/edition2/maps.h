// Edition 2 of curio.h: maps. docs/maps.md describes them.

#ifndef CURIO_EDITION2_MAPS_H
#define CURIO_EDITION2_MAPS_H

#include <curio/content.h>
#include <stdbool.h>

// Tiles

/// Draws a tile at its own size and with its animation. x and y are the top left corner. NO_TILE draws nothing.
CURIO_INLINE void draw_tile(int x, int y, const Map* map, int tile, int flips) {
  CURIO_COMMAND_5(64, x, y, map->tiles, tile, flips);
}
/// Like `count_tiles`, for the tiles whose property of that name is true, or a number other than 0.
CURIO_INLINE int count_tiles_with(const Map* map, int layer, int x, int y, int width, int height, const char* name) {
  return CURIO_RESULT(CURIO_COMMAND_7(65, map->tiles, layer, x, y, width, height, name));
}
/// Like `count_tiles_with`, and takes them away, as for coins.
CURIO_INLINE int take_tiles_with(const Map* map, int layer, int x, int y, int width, int height, const char* name) {
  return CURIO_RESULT(CURIO_COMMAND_7(66, map->tiles, layer, x, y, width, height, name));
}

// Objects

/// Like `find_object`, for an object of that class.
CURIO_INLINE const MapObject* find_object_of_type(const Map* map, const char* type, const MapObject* after) {
  return (const MapObject*)CURIO_RESULT(CURIO_COMMAND_3(72, map->tiles, type, after));
}
/// The object with that ID, or null. A property that refers to an object has the ID as its number.
CURIO_INLINE const MapObject* find_object_by_id(const Map* map, int id) {
  return (const MapObject*)CURIO_RESULT(CURIO_COMMAND_2(73, map->tiles, id));
}
/// The object behind `after`, or the first if that is null. After the last, it is null.
CURIO_INLINE const MapObject* next_object(const Map* map, const MapObject* after) {
  return (const MapObject*)CURIO_RESULT(CURIO_COMMAND_2(74, map->tiles, after));
}
/// Sets whether a tile object is drawn with its layer.
CURIO_INLINE void show_object(const MapObject* object, bool visible) { CURIO_COMMAND_2(77, object, visible); }

// Custom properties. Each function gives the fallback if there is no such property, or if a number is wanted and the
// property has none. The card keeps a class as the property with no name.

union CurioFloatBits {
  float real;
  int bits;
};
CURIO_INLINE int curio_bits_of(float real) {
  const union CurioFloatBits both = {.real = real};
  return both.bits;
}
CURIO_INLINE float curio_float_of(int bits) {
  const union CurioFloatBits both = {.bits = bits};
  return both.real;
}

/// A property of the map as a whole number. True is 1.
CURIO_INLINE int map_number(const Map* map, const char* name, int fallback) {
  return CURIO_RESULT(CURIO_COMMAND_4(67, map->tiles, name, fallback, 0));
}
/// A property of the map as a float.
CURIO_INLINE float map_float(const Map* map, const char* name, float fallback) {
  return curio_float_of(CURIO_RESULT(CURIO_COMMAND_4(67, map->tiles, name, curio_bits_of(fallback), 1)));
}
/// A property of the map as a text.
CURIO_INLINE const char* map_text(const Map* map, const char* name, const char* fallback) {
  return (const char*)CURIO_RESULT(CURIO_COMMAND_4(67, map->tiles, name, fallback, 2));
}
/// The class of the map, or "".
CURIO_INLINE const char* map_type(const Map* map) { return map_text(map, "", ""); }

/// A property of a layer as a whole number. True is 1.
CURIO_INLINE int layer_number(const Map* map, int layer, const char* name, int fallback) {
  return CURIO_RESULT(CURIO_COMMAND_5(68, map->tiles, layer, name, fallback, 0));
}
/// A property of a layer as a float.
CURIO_INLINE float layer_float(const Map* map, int layer, const char* name, float fallback) {
  return curio_float_of(CURIO_RESULT(CURIO_COMMAND_5(68, map->tiles, layer, name, curio_bits_of(fallback), 1)));
}
/// A property of a layer as a text.
CURIO_INLINE const char* layer_text(const Map* map, int layer, const char* name, const char* fallback) {
  return (const char*)CURIO_RESULT(CURIO_COMMAND_5(68, map->tiles, layer, name, fallback, 2));
}
/// The class of a layer, or "".
CURIO_INLINE const char* layer_type(const Map* map, int layer) { return layer_text(map, layer, "", ""); }

/// A property of a tile as a whole number. True is 1.
CURIO_INLINE int tile_number(const Map* map, int tile, const char* name, int fallback) {
  return CURIO_RESULT(CURIO_COMMAND_5(69, map->tiles, tile, name, fallback, 0));
}
/// A property of a tile as a float.
CURIO_INLINE float tile_float(const Map* map, int tile, const char* name, float fallback) {
  return curio_float_of(CURIO_RESULT(CURIO_COMMAND_5(69, map->tiles, tile, name, curio_bits_of(fallback), 1)));
}
/// A property of a tile as a text.
CURIO_INLINE const char* tile_text(const Map* map, int tile, const char* name, const char* fallback) {
  return (const char*)CURIO_RESULT(CURIO_COMMAND_5(69, map->tiles, tile, name, fallback, 2));
}
/// The class of a tile, or "".
CURIO_INLINE const char* tile_type(const Map* map, int tile) { return tile_text(map, tile, "", ""); }

/// A property of an object as a whole number. True is 1.
CURIO_INLINE int object_number(const MapObject* object, const char* name, int fallback) {
  return CURIO_RESULT(CURIO_COMMAND_4(70, object, name, fallback, 0));
}
/// A property of an object as a float.
CURIO_INLINE float object_float(const MapObject* object, const char* name, float fallback) {
  return curio_float_of(CURIO_RESULT(CURIO_COMMAND_4(70, object, name, curio_bits_of(fallback), 1)));
}
/// A property of an object as a text.
CURIO_INLINE const char* object_text(const MapObject* object, const char* name, const char* fallback) {
  return (const char*)CURIO_RESULT(CURIO_COMMAND_4(70, object, name, fallback, 2));
}

#endif
