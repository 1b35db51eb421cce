// Pictures, maps, tunes and data, each brought in with one line. A line may stand in a header that several files
// include.

#ifndef CURIO_CONTENT_H
#define CURIO_CONTENT_H

#include <curio/card.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct __attribute__((packed)) Sheet {
  char tag;
  unsigned short width, height;  ///< The size of one sprite.
  unsigned short count;
  unsigned short clear;  ///< The colour that is not drawn, or 256.
} Sheet;

typedef struct Palette {
  char tag;
  unsigned char last;  ///< The number of its last colour.
} Palette;

typedef struct Tune {
  char tag;
} Tune;

#if defined(CURIO_EDITION) && CURIO_EDITION + 0 >= 2
#define CURIO_NOTED_EDITION 2
#else
#define CURIO_NOTED_EDITION 1
#endif

// A MapObject is larger in edition 2. In a program that has files of both editions, Curio finds that out from this
// section, and compiles those of edition 1 again with CURIO_NEW_MAPS.
#if CURIO_NOTED_EDITION >= 2 || defined(CURIO_NEW_MAPS)
#define CURIO_MAP_LAYOUT 2
#define CURIO_MAP_FUNCTION(name) __asm__("_curio_new_" #name)
__asm__(".pushsection .curio_map_layout\n.ascii \"2\"\n.popsection");
#else
#define CURIO_MAP_LAYOUT 1
#define CURIO_MAP_FUNCTION(name)
__asm__(".pushsection .curio_map_layout\n.ascii \"1\"\n.popsection");
#endif

#if CURIO_NOTED_EDITION >= 2
#include <curio/edition2/map_object.h>
#else
/// An object of a map. Its position and size are in pixels.
typedef struct MapObject {
  const char* name;
  int x, y, width, height;
#if CURIO_MAP_LAYOUT == 2
  int curio_newer_fields[9];
#endif
} MapObject;
#endif

typedef struct Map {
  int width, height;  ///< The map's size in pixels.
  const Sheet* sheet;
  int layer_count;  ///< The number of tile layers.
  const char* const* layer_names;
  int object_count;
  const MapObject* objects;
  void* tiles;  ///< What the card reads.
} Map;

/// PALETTE(colours, "file.png"): the picture's colours, for `use_palette` and for the sheets and maps below it.
#define PALETTE(name, file) CURIO_CONTENT(Palette, name, file, )
/// SHEET(sprites, "file.png", width, height): a picture cut into sprites. Without a size, it is one sprite. A third
/// number names the colour that is not drawn.
#define SHEET(name, file, ...) CURIO_CONTENT(Sheet, name, file, __VA_ARGS__)
/// MAP(level, "file.tmx"): a map from the editor Tiled.
#define MAP(name, file) CURIO_CONTENT(Map, name, file, CURIO_MAP_LAYOUT)
/// TUNE(song, "notes", "more notes"): a text for each of up to four voices.
#define TUNE(name, ...) CURIO_VOICES(name, __VA_ARGS__, "", "", "", "", )

/// The number of the layer of that name. It is a fault if there is none. Edition 1 finds only tile layers.
int find_layer(const Map* map, const char* name) CURIO_MAP_FUNCTION(find_layer);
/// The first object of that name, or null. If `after` is one of the map's objects, the search starts behind it.
const MapObject* find_object(const Map* map, const char* name, const MapObject* after) CURIO_MAP_FUNCTION(find_object);

/// A sprite's pixels, row by row.
CURIO_INLINE const unsigned char* sprite_pixels(const Sheet* sheet, int sprite) {
  return (const unsigned char*)(sheet + 1) + sprite * sheet->width * sheet->height;
}

// Each line leaves a note in the object file. Curio reads the notes, and links in what they ask for.
#define CURIO_VOICES(name, a, b, c, d, e, ...) CURIO_CONTENT(Tune, name, a "\0" b "\0" c "\0" d "\0" e, )
#define CURIO_CONTENT(Type, name, words, ...)  \
  CURIO_NOTE(#Type, name, words, __VA_ARGS__); \
  extern const Type name[] __asm__("content." #name)
// NOLINTBEGIN(bugprone-macro-parentheses): C++ warns of parentheses around a name that is being declared.
#define CURIO_DATA_FILE(name, file)                               \
  CURIO_NOTE("Data", name, file, );                               \
  extern const int name##_size __asm__("content." #name ".size"); \
  extern const unsigned char name[] __asm__("content." #name)
// NOLINTEND(bugprone-macro-parentheses)
#define CURIO_NOTE(kind, name, words, ...)                                 \
  __attribute__((section(".curio_content"), used)) static const struct {   \
    int order, line, size, count, numbers[4];                              \
    char text[sizeof(kind "\0" #name "\0" __FILE__ "\0" words)];           \
  } curio_note_##name = {__COUNTER__,                                      \
                         __LINE__,                                         \
                         sizeof(kind "\0" #name "\0" __FILE__ "\0" words), \
                         CURIO_COUNT(__VA_ARGS__),                         \
                         {CURIO_NOTED_EDITION, __VA_ARGS__},               \
                         kind "\0" #name "\0" __FILE__ "\0" words}
#define CURIO_COUNT(...) CURIO_FIFTH(0 __VA_OPT__(, ) __VA_ARGS__, 3, 2, 1, 0, )
#define CURIO_FIFTH(a, b, c, d, fifth, ...) fifth

#ifdef __cplusplus
}
#endif

#endif
