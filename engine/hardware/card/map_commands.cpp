// The card's commands for maps. A layer's number follows its map.

#include <algorithm>

#include "engine/hardware/card/commands.hpp"
#include "engine/hardware/graphics/tile_map_scene.hpp"

namespace curio {
namespace {

TileMap map_at(const CommandCall& call, size_t index) { return {call.memory, call.address(index)}; }

u32 tile_layer_at(const CommandCall& call, size_t index, const TileMap& map) {
  if (map.layers == 0) throw Error("the map has no tile layer");
  const auto number = static_cast<u32>(call[index]);
  if (number >= map.layers && number < map.details.root.layers.count) throw Error("layer {} is no tile layer", number);
  return call.within(index, "the layer", 0, static_cast<i32>(map.layers) - 1);
}

u32 any_layer_at(const CommandCall& call, size_t index, const TileMap& map) {
  const u32 count = std::max(map.layers, map.details.root.layers.count);
  if (count == 0) throw Error("the map has no layer");
  return call.within(index, "the layer", 0, static_cast<i32>(count) - 1);
}

i32 tile_argument(const CommandCall& call, size_t index, const TileMap& map) {
  const auto last = static_cast<i32>(std::min(map.sheet.count, TileMap::most_tiles)) - 1;
  return call.signed_within(index, "the tile", TileMap::no_tile, last);
}

// Drawing

MapScene scene_of(const CommandCall& call, const TileMap& map, Painter& painter) {
  return {map, call.memory, painter, call.meter, call.card.read(Card::Frame)};
}

void draw_map(CommandCall& call) {
  const TileMap map = map_at(call, 2);
  Painter painter = call.painter();
  if (map.has_details) {
    scene_of(call, map, painter).draw(call[0], call[1]);
  } else {
    map.draw(painter, call[0], call[1]);
  }
  call.card.screen.note_sheet(map.sheet.address());
}

void draw_layer(CommandCall& call) {
  const TileMap map = map_at(call, 2);
  Painter painter = call.painter();
  const u32 layer = any_layer_at(call, 3, map);
  if (map.has_details) {
    scene_of(call, map, painter).draw_layer(call[0], call[1], layer);
  } else {
    map.draw_layer(painter, call[0], call[1], layer);
  }
  call.card.screen.note_sheet(map.sheet.address());
}

void draw_tile(CommandCall& call) {
  const TileMap map = map_at(call, 2);
  Painter painter = call.painter();
  const i32 tile = tile_argument(call, 3, map);
  const u32 flips = call.flips(4);
  if (tile != TileMap::no_tile) scene_of(call, map, painter).draw_tile(call[0], call[1], static_cast<u32>(tile), flips);
  call.card.screen.note_sheet(map.sheet.address());
}

// Tiles

void get_tile(CommandCall& call) {
  const TileMap map = map_at(call, 0);
  call.result = map.tile_at(tile_layer_at(call, 1, map), call[2], call[3]);
}

void set_tile(CommandCall& call) {
  const TileMap map = map_at(call, 0);
  const i32 tile = tile_argument(call, 4, map);
  map.set_tile(tile_layer_at(call, 1, map), call[2], call[3], tile);
}

template <bool takes>
void count_tiles(CommandCall& call) {
  const TileMap map = map_at(call, 0);
  call.result = map.count_tiles(tile_layer_at(call, 1, map), call.box(2), std::nullopt, takes);
}

template <bool takes>
void count_tiles_with(CommandCall& call) {
  const TileMap map = map_at(call, 0);
  const u32 layer = tile_layer_at(call, 1, map);
  const Box box = call.box(2);
  call.result = map.count_tiles(layer, box, call.text(6), takes);
}

// Properties

/// Answers for a property. The arguments from `index` on are its name, the fallback, and the form of the result.
void give_property(CommandCall& call, size_t index, const MapDetails& details, PropertyTable table) {
  enum Form : u8 { AsNumber, AsFloat, AsText };
  const u32 form = call.within(index + 2, "the form", AsNumber, AsText);
  const std::optional<PropertyRecord> property = details.find_property(table, call.text(index));
  call.result = call[index + 1];
  if (!property) return;
  if (form == AsText) {
    call.result = static_cast<i32>(property->text);
  } else if (property->real != PropertyRecord::no_number) {
    call.result = form == AsNumber ? property->number : static_cast<i32>(property->real);
  }
}

void map_property(CommandCall& call) {
  const MapDetails details = map_at(call, 0).details;
  give_property(call, 1, details, details.root.properties);
}

void layer_property(CommandCall& call) {
  const TileMap map = map_at(call, 0);
  const auto layer = map.details.at(map.details.root.layers, any_layer_at(call, 1, map));
  give_property(call, 2, map.details, layer.value_or(LayerRecord()).properties);
}

void tile_property(CommandCall& call) {
  const MapDetails details = map_at(call, 0).details;
  give_property(call, 2, details, details.properties_of_tile(call[1]));
}

void object_property(CommandCall& call) {
  const MapDetails details(call.memory);
  give_property(call, 1, details, call[0] == 0 ? PropertyTable() : details.object_at(call.address(0)).properties);
}

// Objects

void give_object(CommandCall& call, const MapDetails& details, u32 after, const auto& matches) {
  call.result = static_cast<i32>(details.find_object(after, matches));
}

template <u32 ObjectRecord::*text>
void find_object_by(CommandCall& call) {
  const MapDetails details = map_at(call, 0).details;
  const std::string wanted = call.text(1);
  give_object(call, details, call.address(2),
              [&](const ObjectRecord& object) { return details.compare(object.*text, wanted) == 0; });
}

void find_object_by_id(CommandCall& call) {
  // In Tiled, a reference to no object is 0.
  give_object(call, map_at(call, 0).details, 0,
              [&](const ObjectRecord& object) { return object.id == call[1] && object.id != 0; });
}

void next_object(CommandCall& call) {
  give_object(call, map_at(call, 0).details, call.address(1), [](const ObjectRecord&) { return true; });
}

void object_field(CommandCall& call) {
  const ObjectRecord object = MapDetails(call.memory).object_at(call.address(0));
  // roms/card/edition2/maps.asm has the same order.
  const auto fields = std::to_array<i64>({object.name, object.x, object.y, object.width, object.height, object.type,
                                          object.id, object.points.count, object.tile, object.rotation, object.layer,
                                          static_cast<u8>(object.shape), object.flips, object.visible});
  call.result = static_cast<i32>(fields[call.within(1, "the field", 0, fields.size() - 1)]);
}

void object_point(CommandCall& call) {
  const MapDetails details(call.memory);
  const MapTable<PointRecord> points = details.object_at(call.address(0)).points;
  details.check(points, "the table of points");
  if (points.count == 0) throw Error("the object has no points");
  const PointRecord point =
      details.at(points, call.within(1, "the point", 0, static_cast<i32>(points.count) - 1)).value();
  call.result = call.within(2, "the axis", 0, 1) == 0 ? point.x : point.y;
}

void show_object(CommandCall& call) {
  MapDetails(call.memory).object_at(call.address(0));  // Throws if there is none.
  call.memory.write_number(call.address(0) + offsetof(ObjectRecord, visible), call[1] != 0 ? 1 : 0, 1);
}

}  // namespace

std::span<const CardCommand> map_commands() {
  static constexpr auto commands = std::to_array<CardCommand>({
      {18, "draw_map", 3, draw_map},
      {19, "draw_layer", 4, draw_layer},
      {20, "get_tile", 4, get_tile},
      {21, "set_tile", 5, set_tile},
      {22, "count_tiles", 6, count_tiles<false>},
      {23, "take_tiles", 6, count_tiles<true>},
      {24, "restore_tiles", 1, [](CommandCall& call) { map_at(call, 0).restore(); }},

      {64, "draw_tile", 5, draw_tile},
      {65, "count_tiles_with", 7, count_tiles_with<false>},
      {66, "take_tiles_with", 7, count_tiles_with<true>},
      {67, "map_property", 4, map_property},
      {68, "layer_property", 5, layer_property},
      {69, "tile_property", 5, tile_property},
      {70, "object_property", 4, object_property},
      {71, "find_object", 3, find_object_by<&ObjectRecord::name>},
      {72, "find_object_of_type", 3, find_object_by<&ObjectRecord::type>},
      {73, "find_object_by_id", 2, find_object_by_id},
      {74, "next_object", 2, next_object},
      {75, "object_field", 2, object_field},
      {76, "object_point", 3, object_point},
      {77, "show_object", 2, show_object},
  });
  return commands;
}

}  // namespace curio
