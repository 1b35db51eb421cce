// Tests of maps from Tiled, against Tiled's own programs.

#include "engine/hardware/graphics/tile_map.hpp"
#include "tests/card/driver.hpp"
#include "tests/support/process.hpp"

namespace curio {
namespace {

/// A folder with a random map that uses all that the card can show.
class MapFolder : public Scratch {
 public:
  MapFolder() {
    write("art/first.png", encode_png(noise({2 + 3 * 7 + 3, 2 + 2 * 7})));
    write("second.png", encode_png(noise({12, 13})));
    write("art/first.tsx", R"(<tileset name="first" tilewidth="6" tileheight="6" margin="2" spacing="1">
                              <image source="first.png"/></tileset>)");
    map = R"(<?xml version="1.0" encoding="UTF-8"?>
<map orientation="orthogonal" width="9" height="7" tilewidth="6" tileheight="6">
<tileset firstgid="1" source="art/first.tsx"/>
<tileset firstgid="20" name="second" tilewidth="6" tileheight="6"><image source="second.png" trans="ff00ff"/></tileset>
)" + layer("name=\"ground\"") +
          "<group name=\"both\">" + layer("name=\"Tile Layer 2\"") + layer("name=\"walls\" visible=\"0\"") +
          "</group><group visible=\"0\">" + layer("name=\"notes\"") + R"(</group>
<objectgroup name="marks" visible="0"><object name="start" x="12.4" y="7.6" width="3" height="4"/></objectgroup></map>)";
    write("map.tmx", map);
  }

  /// Runs one of Tiled's programs.
  void tiled(const Words& words) const {
    const Outcome outcome = Process(words, "", [&] {
                              confine_to(folder);
                              ::setenv("QT_QPA_PLATFORM", "offscreen", 1);
                            }).wait();
    REQUIRE_MESSAGE(outcome.status == 0, outcome.err);
  }

  std::string directive(const Path& name) const { return fmt::format("level: .map \"{}\"\n", *this / name); }
  Assembly assembled(const Path& name) const { return assemble_text("srisc", directive(name)); }

  std::string map;

 private:
  Bitmap noise(Size size) {
    Bitmap bitmap{size, std::vector<Colour>(size.area())};
    for (Colour& colour : bitmap.pixels) {
      if (random_.one_in(5)) {
        colour = {0, 0, 0, 0};
      } else if (random_.one_in(8)) {
        colour = {255, 0, 255};
      } else {
        colour = rgb332_palette()[1 + random_.below(255)];
      }
    }
    return bitmap;
  }

  std::string layer(std::string_view attributes) {
    std::vector<std::string> cells(63);
    for (std::string& cell : cells) {
      const u32 id = random_.one_in(2) ? 1 + random_.below(6) : 20 + random_.below(4);
      cell = std::to_string(random_.one_in(3) ? 0 : id | random_.below(8) << 29);
    }
    return fmt::format("<layer {} width=\"9\" height=\"7\"><data encoding=\"csv\">\n{}\n</data></layer>\n", attributes,
                       join(cells, ","));
  }

  Random random_{21};
};

TEST_CASE("a map is drawn as tmxrasterizer draws it, on every machine, also after Tiled has saved it as JSON") {
  const MapFolder maps;
  maps.tiled({"tmxrasterizer", "--no-smoothing", "map.tmx", "expected.png"});
  const Bitmap expected = over(Colour(), decode_png(maps.read("expected.png")));
  maps.tiled({"tiled", "--export-map", "json", "map.tmx", "map.tmj"});
  maps.tiled({"tiled", "--embed-tilesets", "--export-map", "json", "map.tmx", "embedded.tmj"});
  maps.tiled({"tiled", "--export-tileset", "json", "art/first.tsx", "art/first.tsj"});
  maps.write("mixed.tmx", replaced(maps.map, "first.tsx", "first.tsj"));
  for (const char* file : {"map.tmx", "map.tmj", "embedded.tmj", "mixed.tmx"}) {
    INFO(std::string(file));
    on_card_machines([&](std::string_view machine) {
      const Driver driver(
          game_from(machine, "open_screen level.width, level.height\ndraw_map 0, 0, level", maps.directive(file)));
      CHECK((driver.machine().draw().to_bitmap() == expected));
      CHECK(std::vector{driver["level.ground"], driver["level.Tile_Layer_2"], driver["level.walls"],
                        driver["level.start.x"], driver["level.start.y"],
                        driver["level.start.height"]} == std::vector{0, 1, 2, 12, 8, 4});
    });
  }
}

TEST_CASE("every layer format gives the same bytes, and a damaged one is refused") {
  const MapFolder maps;
  const auto rom_for = [&](std::string_view data) {
    maps.write("small.tmx",
               fmt::format(R"(<map orientation="orthogonal" width="2" height="1" tilewidth="6" tileheight="6">
                             <tileset firstgid="1" source="art/first.tsx"/><layer name="only">{}</data></layer></map>)",
                           data));
    const Assembly assembly = maps.assembled("small.tmx");
    return assembly.errors + hex_of(assembly.rom.substr(0, 16));
  };
  for (const std::string_view data : {
           "<data encoding=\"csv\"> 2147483650,\r\n 3 ",
           R"(<data><tile gid="2147483650"/><tile gid="3"/>)",
           R"(<data encoding="base64"> AgAAgAMAAAA= )",
           R"(<data encoding="base64" compression="zlib">eJxjYmBoYGZgYAAAAqQAhg==)",
           R"(<data encoding="base64" compression="gzip">H4sIAAAAAAACA2NiYGhgZmBgAABox1SECAAAAA==)",
           R"(<data encoding="base64" compression="zstd">KLUv/SAIQQAAAgAAgAMAAAA=)",
       }) {
    INFO(data);
    CHECK(rom_for(data) == "4d020001000101001000000002200300");
    CHECK(rom_for(data.substr(0, data.ends_with("/>") ? data.rfind('<') : data.size() - 5)) ==
          Having{"small.tmx: layer 'only': "});
  }
}

TEST_CASE("maps share their tiles, and every file that they use is watched") {
  const MapFolder maps;
  const Assembly once = maps.assembled("map.tmx");
  const Assembly twice =
      assemble_text("srisc", maps.directive("map.tmx") + replaced(maps.directive("map.tmx"), "level", "other"));
  CHECK(twice.rom.size() - once.rom.size() == TileMap::header_size + 4 * 63 * 2);
  for (const char* file : {"map.tmx", "art/first.tsx", "art/first.png", "second.png"})
    CHECK(std::ranges::count(once.inputs, Path(maps / file)) == 1);
}

TEST_CASE("what the card cannot show names the setting to change") {
  const MapFolder maps;
  const auto cases = std::to_array<std::array<std::string, 3>>({
      {"orthogonal", "isometric", "set Orientation to Orthogonal"},
      {"<map ", "<map infinite=\"1\" ", "turn Infinite off"},
      {"\"ground\"", "\"ground\" opacity=\"0.5\"", "layer 'ground': in its properties, set Opacity to 1"},
      {"\"both\"", "\"both\" offsety=\"-3\"",
       "layer 'both': in its properties, set Horizontal Offset and Vertical Offset to 0"},
      {"\"ground\"", "\"ground\" tintcolor=\"#ff0000\"", "unset Tint Color"},
      {"\"ground\"", "\"ground\" parallaxx=\"2\"", "set Parallax Factor to 1"},
      {"\"ground\"", "\"ground\" mode=\"add\"", "set Blend Mode to Normal"},
      {"</map>", "<imagelayer name=\"sky\"/></map>", "layer 'sky': an Image Layer cannot be drawn; turn Visible off"},
      {"</map>", "<objectgroup><object gid=\"1\"/></objectgroup></map>", "put the tile on a Tile Layer"},
      {"<object ", "<object template=\"a.tx\" ", "choose Detach"},
      {"\"second\" tilewidth=\"6\"", "\"second\" tilewidth=\"4\"",
       "set Tile width and Tile height to the map's, 6 and 6"},
      {"</tileset>", "<tileoffset x=\"1\" y=\"0\"/></tileset>",
       "tile set 'second': in Tileset > Tileset Properties, set Drawing Offset"},
      {"<image source=\"second.png\" trans=\"ff00ff\"/>", "<tile id=\"0\"><image source=\"second.png\"/></tile>",
       "'Based on Tileset Image'"},
      {"</tileset>", "<tile id=\"1\"><animation><frame tileid=\"0\"/></animation></tile></tileset>",
       "Tile Animation Editor"},
      {"firstgid=\"20\"", "firstgid=\"40\"", "is in no tile set"},
      {"</map>", repeated("<layer><data encoding=\"csv\">" + repeated("0,", 63) + "</data></layer>", 13) + "</map>",
       "Merge Layer Down"},
      {"width=\"9\"", "width=\"nine\"", "'width' must be a number"},
      {"</group>", "</grope>", "is not valid XML"},
      {"second.png", "art/first.tsx", "first.tsx: not a PNG file"},
      {"</map>", repeated("<group>", 9999) + repeated("</group>", 9999) + "</map>", "nested more than 64 deep"},
  });
  for (const auto& [from, to, advice] : cases) {
    maps.write("bad.tmx", replaced(maps.map, from, to));
    const std::string errors = maps.assembled("bad.tmx").errors;
    CHECK(errors == Having{"test.asm:1:13: error: " + maps / "bad.tmx: "});
    CHECK(errors == Having{advice});
  }
  // The names that the map would have given are no further errors.
  const std::string uses = repeated(".word level.walls, level.start.x\n", 30);
  CHECK(assemble_text("srisc", uses + maps.directive("bad.tmx") + uses).errors.ends_with("\n1 error\n"));
  CHECK(assemble_text("srisc", maps.directive("map.tmx") + "x: .word level.Walls").errors ==
        Having{"did you mean 'level.walls'?"});
  CHECK(assemble_text("srisc", maps.directive("map.tmx") + "x: .word level.treasure").errors ==
        Having{"level has .width, .height, .sheet, .ground"});
  maps.write("bad.tmj", "{\n\"width\": 3,,");
  CHECK(maps.assembled("bad.tmj").errors == Having{"bad.tmj: line 2 is not valid JSON"});
  maps.write("bad.tmj", "{\"layers\": " + repeated("[", 64));
  CHECK(maps.assembled("bad.tmj").errors == Having{"bad.tmj: the file is nested more than 64 deep"});
  CHECK(maps.assembled("art/first.tsx").errors == Having{"first.tsx: this is not a map"});
  maps.write("bad.tmx", replaced(maps.map, "first.tsx", "gone.tsx"));
  CHECK(maps.assembled("bad.tmx").errors == Having{"gone.tsx: "});
}

}  // namespace
}  // namespace curio
