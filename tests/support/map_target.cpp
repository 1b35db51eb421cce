#include "tests/support/map_target.hpp"

#include "engine/toolchain/content/tiled_map.hpp"
#include "tests/support/fuzz_tools.hpp"
#include "tests/support/rig.hpp"

namespace curio {
namespace {

std::vector<std::string> map_seeds() {
  return {
      R"(<map orientation="orthogonal" width="2" height="1" tilewidth="8" tileheight="8"><tileset firstgid="1" tilewidth="8"
             tileheight="8" margin="0"><image source="a.png" trans="ff0000"/><tile id="1"><animation/></tile></tileset>
             <group><layer name="a"><data encoding="csv">2147483649,0</data></layer></group>
             <layer><data encoding="base64" compression="zlib">eJxjYGBgYGRgYAAAAAwAAg==</data></layer>
             <objectgroup><object name="b" x="1.5"/></objectgroup></map>)",
      R"({"orientation": "orthogonal", "width": 1, "height": 1, "tilewidth": 8, "tileheight": 8, "infinite": false,
              "tilesets": [{"firstgid": 1, "source": "self", "image": "a.png"}], "image": "a.png",
              "layers": [{"type": "tilelayer", "visible": true, "data": [1]}, {"type": "tilelayer", "data": "AgAAAA=="}]})"};
}

/// Reads the input as a map. Any file that the map names is a PNG, or the input again.
void fuzz_map(std::string_view bytes) {
  const auto read = [&](const Path& file) {
    return std::string(file.extension() == ".png" ? find_embedded(embedded_sources(), "kram/new/sprites.png").value()
                                                  : bytes);
  };
  unless_refused([&] {
    const TiledMap map = read_tiled_map("fuzz", read, {});
    demand(map.cells.size() == 2 * map.size.area() * map.layers.size(), "a map has the wrong number of cells");
  });
}

}  // namespace

FuzzTarget map_target() { return {"map", fuzz_map, map_seeds}; }

}  // namespace curio
