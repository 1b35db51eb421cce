// The card's commands for maps. A layer's number follows its map.

#include <algorithm>

#include "engine/hardware/card/commands.hpp"
#include "engine/hardware/graphics/tile_map.hpp"

namespace curio {
namespace {

TileMap map_at(const CommandCall& call, size_t index) { return {call.memory, call.address(index)}; }

u32 layer_at(const CommandCall& call, size_t index, const TileMap& map) {
  return call.within(index, "the layer", 0, static_cast<i32>(map.layers) - 1);
}

template <bool one_layer>
void draw_map(CommandCall& call) {
  const TileMap map = map_at(call, 2);
  Painter painter = call.painter();
  if (one_layer) {
    map.draw_layer(painter, call[0], call[1], layer_at(call, 3, map));
  } else {
    map.draw(painter, call[0], call[1]);
  }
  call.card.screen.note_sheet(map.sheet.address());
}

void get_tile(CommandCall& call) {
  const TileMap map = map_at(call, 0);
  call.result = map.tile_at(layer_at(call, 1, map), call[2], call[3]);
}

void set_tile(CommandCall& call) {
  const TileMap map = map_at(call, 0);
  const auto last = static_cast<i32>(std::min(map.sheet.count, TileMap::most_tiles)) - 1;
  map.set_tile(layer_at(call, 1, map), call[2], call[3], call.signed_within(4, "the tile", TileMap::no_tile, last));
}

template <bool takes>
void count_tiles(CommandCall& call) {
  const TileMap map = map_at(call, 0);
  call.result = map.count_tiles(layer_at(call, 1, map), call.box(2), takes);
}

}  // namespace

std::span<const CardCommand> map_commands() {
  static constexpr auto commands = std::to_array<CardCommand>({
      {18, "draw_map", 3, draw_map<false>},
      {19, "draw_layer", 4, draw_map<true>},
      {20, "get_tile", 4, get_tile},
      {21, "set_tile", 5, set_tile},
      {22, "count_tiles", 6, count_tiles<false>},
      {23, "take_tiles", 6, count_tiles<true>},
      {24, "restore_tiles", 1, [](CommandCall& call) { map_at(call, 0).restore(); }},
  });
  return commands;
}

}  // namespace curio
