// The functions of curio.h that are more than one command.

#include "runtime.h"

unsigned char* SCREEN_MEMORY;
bool curio_shows_console = true;

REPLACEABLE void open_screen_at(int width, int height, void* pixels) {
  CURIO_COMMAND_3(1, width, height, pixels);
  SCREEN_MEMORY = pixels;
  curio_shows_console = width == 0 || height == 0;
}

REPLACEABLE void open_screen(int width, int height) {
  static void* pixels;
  static int room;
  const bool is_possible = width >= 0 && width <= 800 && height >= 0 && height <= 480;  // If not, the card says why.
  if (is_possible && width * height > room) {
    room = (width * height + 15) & ~15;
    pixels = curio_grow_heap(room);
    if (pixels == NULL) FAIL("open_screen: there is no room for the pixels; give more with --memory");
  }
  open_screen_at(width, height, pixels);
}

// Programs of edition 1 have always had this inlined, and must keep their ROMs.
static inline bool is_same_text(const char* first, const char* second) {
  for (; *first == *second; ++first, ++second) {
    if (*first == 0) return true;
  }
  return false;
}

REPLACEABLE int find_layer(const Map* map, const char* name) {
  for (int layer = 0; layer < map->layer_count; ++layer) {
    if (is_same_text(map->layer_names[layer], name)) return layer;
  }
  FAIL("find_layer: the map has no tile layer '", name, "'");
}

REPLACEABLE const MapObject* find_object(const Map* map, const char* name, const MapObject* after) {
  for (const MapObject* object = after != NULL ? after + 1 : map->objects; object < map->objects + map->object_count;
       ++object) {
    if (is_same_text(object->name, name)) return object;
  }
  return NULL;
}

// These two are `find_layer` and `find_object` for the maps of edition 2, in which a null ends the layers' names.

REPLACEABLE int _curio_new_find_layer(const Map* map, const char* name) {
  for (int layer = 0; map->layer_names[layer] != NULL; ++layer) {
    if (is_same_text(map->layer_names[layer], name)) return layer;
  }
  FAIL("find_layer: the map has no layer '", name, "'");
}

REPLACEABLE const void* _curio_new_find_object(const Map* map, const char* name, const void* after) {
  return (const void*)CURIO_RESULT(CURIO_COMMAND_3(71, map->tiles, name, after));
}
