// Edition 2 of curio.h: a map's objects. The card reads them too, as engine/hardware/graphics/tile_map_records.hpp
// says.

#ifndef CURIO_EDITION2_MAP_OBJECT_H
#define CURIO_EDITION2_MAP_OBJECT_H

enum {
  SHAPE_RECTANGLE,
  SHAPE_ELLIPSE,
  SHAPE_POINT,
  SHAPE_POLYGON,
  SHAPE_POLYLINE,
  SHAPE_TILE,
  SHAPE_TEXT,
  SHAPE_CAPSULE,
};

/// A place in a map, in pixels from its top left corner.
typedef struct MapPoint {
  int x, y;
} MapPoint;

typedef struct MapObject {
  const char* name;
  int x, y, width, height;  ///< The smallest upright box around it, in pixels.
  const char* type;         ///< Its class, or "".
  int id;
  const MapPoint* points;  ///< Those of a polygon or a polyline.
  int point_count;
  int curio_properties[2];
  int tile;              ///< The tile of a tile object, or NO_TILE.
  short rotation;        ///< Clockwise, in degrees from 0 to 359.
  unsigned short layer;  ///< The number of its layer.
  unsigned char shape;   ///< One of the SHAPE_ names.
  unsigned char flips;   ///< Those of a tile object.
  unsigned char visible;
  char curio_tag;
} MapObject;

#endif
