#include "tests/support/map_target.hpp"

#include "engine/base/entries.hpp"
#include "engine/hardware/graphics/tile_map_scene.hpp"
#include "engine/toolchain/content/tiled_packing.hpp"
#include "tests/support/fuzz_tools.hpp"
#include "tests/support/rig.hpp"
#include "tests/support/scratch.hpp"

namespace curio {
namespace {

std::vector<std::string> map_seeds() {
  const auto sample = [](const char* name) { return contents_of(project_path("tests/samples/level") / name) + '\0'; };
  const std::string parts = sample("things/tiles.tsx") + sample("things/bat.tx") + sample("things/path.tj");
  return {
      R"(<map orientation="orthogonal" width="2" height="1" tilewidth="8" tileheight="8"><tileset firstgid="1" tilewidth="8"
             tileheight="8" margin="0"><image source="a.png" trans="ff0000"/><tile id="1"><animation/></tile></tileset>
             <group><layer name="a"><data encoding="csv">2147483649,0</data></layer></group>
             <layer><data encoding="base64" compression="zlib">eJxjYGBgYGRgYAAAAAwAAg==</data></layer>
             <objectgroup><object name="b" x="1.5"/></objectgroup></map>)",
      R"({"orientation": "orthogonal", "width": 1, "height": 1, "tilewidth": 8, "tileheight": 8, "infinite": false,
              "tilesets": [{"firstgid": 1, "source": "self", "image": "a.png"}], "image": "a.png",
              "layers": [{"type": "tilelayer", "visible": true, "data": [1]}, {"type": "tilelayer", "data": "AgAAAA=="}]})",
      sample("level.tmx") + parts + "\x70\1\xFF\x31\1\x80",
      R"(<map orientation="orthogonal" infinite="1" renderorder="left-up" parallaxoriginx="3" tilewidth="4" tileheight="2">
             <tileset firstgid="1" objectalignment="top" tilerendersize="grid" fillmode="preserve-aspect-fit">
             <tileoffset x="1" y="-2"/><tile id="1" x="1" y="2" width="5" height="3"><image source="a.png"/>
             <animation><frame tileid="1" duration="9"/></animation></tile></tileset>
             <group offsetx="2.5" parallaxy="0.5"><imagelayer repeatx="1" repeaty="1"><image source="a.png"/></imagelayer>
             <layer opacity="0.5"><data encoding="csv"><chunk x="-1" y="3" width="2" height="1">2,536870914</chunk></data>
             </layer></group><objectgroup><object gid="2" x="-50" y="9" width="9" height="7" rotation="10.5"/>
             <object width="4" height="2" rotation="30"><ellipse/></object></objectgroup></map>)",
      R"({"orientation": "orthogonal", "infinite": true, "tilewidth": 8, "tileheight": 8, "properties": {"a": 1},
              "tilesets": [{"firstgid": 1, "source": "a.tsx"}],
              "layers": [{"type": "tilelayer", "chunks": [{"x": 16, "y": 0, "width": 1, "height": 1, "data": [3]}]},
              {"type": "objectgroup", "objects": [{"template": "a.tx", "polygon": [{"x": 1, "y": 2}],
              "properties": [{"name": "b", "type": "list", "value": [{"value": {"c": true}}]}]}]}]})" +
          ('\0' + parts),
  };
}

/// Draws a map that lies at address 0, and asks about it. The screen starts at `first_pixel`, which may be in the map.
void exercise_map(std::string_view bytes, size_t first_pixel) {
  constexpr Size screen{40, 24};
  Array<u8> memory(bytes.size() + screen.area());
  std::memcpy(memory.change_bytes(0, bytes.size()), bytes.data(), bytes.size());
  WorkMeter meter;
  const GuestBytes guest(memory, meter);
  Painter painter({&memory, first_pixel, screen, true}, meter);
  const TileMap map(guest, 0);
  // Most of the work is counted as done, so that a map that reaches the limit is no slower than others.
  meter.work = MapScene::most_work - 200'000;
  MapScene scene(map, guest, painter, meter, 7);
  scene.draw(-3, 2);
  scene.draw_layer(-100, 0, map.layers);
  scene.draw_tile(1, 1, 1, FlipDiagonal);
  demand(meter.work < MapScene::most_work + 1'000'000, "a map was drawn far past its limit of work");
  if (map.layers != 0) map.count_tiles(0, {0, 0, 64, 64}, "solid", /*takes=*/true);
  map.details.find_object(0, [&](const ObjectRecord& object) {
    return map.details.compare(object.type, "none") == 0 && map.details.find_property(object.properties, "hp");
  });
}

/// The input has parts, each ended by a zero: a map, a tile set, a template in XML and one in JSON. The rest is changes
/// that the guest makes to the map in its memory. Any other file that the map names is a PNG, or the map again.
void fuzz_map(std::string_view bytes) {
  std::map<std::string, std::string_view> files;
  for (const char* suffix : {"", ".tsx", ".tx", ".tj"}) files[suffix] = take_until(bytes, std::string_view("\0", 1));
  files[".png"] = find_embedded(embedded_sources(), "kram/new/sprites.png").value();
  const auto read = [&](const Path& file) {
    return std::string(files[files.contains(file.extension().string()) ? file.extension().string() : ""]);
  };
  for (const bool keeps_data : {false, true}) {
    unless_refused([&] {
      const TiledMap map = read_tiled_map("fuzz", {read, {}, keeps_data});
      demand(map.cells.size() == 2 * map.size.area() * map.tile_layer_count, "a map has the wrong number of cells");
      const PackedMap packed = pack_map(map, {});
      std::string sheets;
      std::vector<u32> addresses;
      for (const std::string& sheet : map.sheets) {
        addresses.push_back(static_cast<u32>(packed.bytes.size() + sheets.size()));
        sheets += sheet;
      }
      const std::string linked = packed.linked(0, addresses);
      try {
        exercise_map(linked + sheets, linked.size() + sheets.size());
      } catch (const Error&) {
        demand(false, "the card refuses a map that has been read");
      }
      exercise_map(with_changes(linked, bytes) + sheets, linked.size() / 2);
    });
  }
}

}  // namespace

FuzzTarget map_target() { return {"map", fuzz_map, map_seeds}; }

}  // namespace curio
