// The records that follow the cells of a map with details, exactly as they lie in a guest's memory.
// ROMs hold them, so their fields must never change.
#pragma once

#include <array>

#include "engine/base/numbers.hpp"

namespace curio {

/// Where an array of records lies.
template <class Record>
struct MapTable {
  static constexpr u32 most_records = 0xFFFF;

  u32 address = 0;
  u32 count = 0;
};

/// Stands for no record, in a field that holds a record's index.
constexpr u16 no_map_record = 0xFFFF;

struct PropertyRecord {
  static constexpr u32 no_number = 0xFFFFFFFF;

  u32 name = 0;  ///< The address of a text, like `text`. The class is the property with an empty name.
  u32 text = 0;
  i32 number = 0;
  u32 real = no_number;  ///< The bits of a float.
};

/// The properties of one thing, in the order of their names' bytes.
using PropertyTable = MapTable<PropertyRecord>;

struct SpriteRecord {
  u16 sheet = no_map_record;  ///< An index into `MapRoot::sheets`.
  u16 sprite = 0;
};

struct FrameRecord {
  u32 end = 0;  ///< The milliseconds from the start of the animation to the end of this frame.
  SpriteRecord picture;
};

/// How a tile is drawn.
struct TileRecord {
  SpriteRecord picture;
  i16 left = 0;  ///< From the cell's bottom left corner to the picture's.
  i16 bottom = 0;
  u16 width = 0;  ///< The picture is stretched to this size.
  u16 height = 0;
  u16 first_frame = 0;
  u16 frame_count = 0;
};

struct PointRecord {
  i32 x = 0;
  i32 y = 0;
};

/// The picture of a tile object.
struct StampRecord {
  // These two are in the units of a TurnedBox.
  PointRecord corner;  ///< The top left one, about which the picture is turned.
  PointRecord size;
  PointRecord turn;  ///< The cosine and the sine, as in a Turn.
  u16 tile = 0;
  u16 flips = 0;
  u32 object = no_map_record;  ///< The object that says whether the picture is visible.
};

struct LayerRecord {
  enum Flag : u16 { Shown = 1, RepeatsAcross = 2, RepeatsDown = 4 };
  static constexpr i32 whole_lag = 0x10000;

  PointRecord offset;  ///< Of the cells or the image. Stamps have it added already.
  PointRecord lag;     ///< 1 minus the parallax factor, in parts of `whole_lag`.
  PropertyTable properties;
  u16 flags = 0;
  u16 image = no_map_record;  ///< An image layer's sheet.
  u16 first_stamp = 0;
  u16 stamp_count = 0;
  u16 first_member = 0;  ///< A group's part of `MapRoot::order`.
  u16 member_count = 0;
};

enum class ObjectShape : u8 { Rectangle, Ellipse, Point, Polygon, Polyline, Tile, Text, Capsule };

/// This is also C's MapObject, in roms/c/include/curio/content.h.
struct ObjectRecord {
  static constexpr u8 proper_tag = 'O';

  u32 name = 0;
  i32 x = 0;
  i32 y = 0;
  i32 width = 0;
  i32 height = 0;
  u32 type = 0;
  i32 id = 0;
  MapTable<PointRecord> points;
  PropertyTable properties;
  i32 tile = 0;
  i16 rotation = 0;
  u16 layer = 0;
  ObjectShape shape = ObjectShape::Rectangle;
  u8 flips = 0;
  u8 visible = 0;
  u8 tag = proper_tag;
};

/// The record straight after the cells, which leads to all others.
struct MapRoot {
  enum Flag : u32 { DrawsLeftwards = 1, DrawsUpwards = 2, HasParallaxOrigin = 4 };

  MapTable<u32> sheets;  ///< Their addresses.
  /// By number: the tile layers, and then all others.
  MapTable<LayerRecord> layers;
  MapTable<u16> order;  ///< The numbers of all layers but groups, from the bottom up.
  /// By number. A tile beyond the last is simply the sprite of the map's sheet.
  MapTable<TileRecord> tiles;
  MapTable<PropertyTable> tile_properties;
  MapTable<FrameRecord> frames;
  MapTable<StampRecord> stamps;
  MapTable<ObjectRecord> objects;
  PropertyTable properties;
  PointRecord parallax_origin;
  /// How far any tile's picture reaches beyond its cell: to the left, up, to the right and down.
  std::array<u16, 4> overhang{};
  u32 flags = 0;
};

}  // namespace curio
