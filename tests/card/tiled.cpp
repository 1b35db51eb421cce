// Tests of maps from Tiled, against Tiled's own programs.

#include "engine/hardware/graphics/tile_map.hpp"
#include "tests/card/tiled_folder.hpp"

namespace curio {
namespace {

/// A folder with a random map that needs no details.
class MapFolder : public TiledFolder {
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

  std::string map;

 private:
  std::string layer(std::string_view attributes) {
    std::vector<std::string> cells(63);
    for (std::string& cell : cells) {
      const u32 id = random.one_in(2) ? 1 + random.below(6) : 20 + random.below(4);
      cell = std::to_string(random.one_in(3) ? 0 : id | random.below(8) << 29);
    }
    return fmt::format("<layer {} width=\"9\" height=\"7\"><data encoding=\"csv\">\n{}\n</data></layer>\n", attributes,
                       join(cells, ","));
  }
};

TEST_CASE("a map is drawn as tmxrasterizer draws it, on every machine, also after Tiled has saved it as JSON") {
  const MapFolder maps;

  const Bitmap expected = maps.rasterized("map.tmx");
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

TEST_CASE("what the card cannot hold names the setting to change") {
  const MapFolder maps;
  const auto cases = std::to_array<std::array<std::string, 3>>({
      {"orthogonal", "isometric", "set Orientation to Orthogonal"},
      {"</map>", R"(<imagelayer name="sky"><image source="map.tmx"/></imagelayer></map>)", "layer 'sky': "},
      {"</map>", "<objectgroup><object gid=\"99\"/></objectgroup></map>", "tile object at 0, 0 is in no tile set"},
      {"<object ", "<object template=\"art/first.tsx\" ", "template 'first.tsx': this is not a template"},
      {"<image source=\"second.png\" trans=\"ff00ff\"/>", R"(<tile id="0"><image format="png"/></tile>)",
       "tile set 'second': tile '0': its Image must be a PNG file"},
      {"<image source=\"second.png\" trans=\"ff00ff\"/>", R"(<tile id="5000"><image source="second.png"/></tile>)",
       "may have 4095 tiles in all"},
      {"height=\"4\"/>", R"(><polygon points="1,2 3"/></object>)", "must be pairs of numbers"},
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

TEST_CASE("what the card cannot show is a warning, unless it is hidden") {
  const MapFolder maps;
  const std::string rom = maps.assembled("map.tmx").rom;
  const auto cases = std::to_array<std::array<std::string, 2>>({
      {"opacity=\"0.5\"", "the card has no Opacity"},
      {"tintcolor=\"#ff0000\"", "the card has no Tint Color"},
      {"mode=\"add\"", "the card has no Blend Mode"},
  });
  for (const auto& [setting, warning] : cases) {
    maps.write("odd.tmx", replaced(maps.map, "\"Tile Layer 2\"", "\"Tile Layer 2\" " + setting));
    const Assembly assembly = maps.assembled("odd.tmx");
    CHECK(assembly.warnings == Having{"test.asm:1:13: warning: " + maps / "odd.tmx: "});
    CHECK(assembly.warnings == Having{"layer 'both': layer 'Tile Layer 2': " + warning});
    CHECK(assembly.rom == rom);
    maps.write("odd.tmx", replaced(maps.map, "\"walls\"", "\"walls\" " + setting));
    CHECK(maps.assembled("odd.tmx").warnings == "");
  }
}

TEST_CASE("in edition 1, what is neither drawn nor asked for leaves the ROM as it was") {
  const MapFolder maps;
  std::string more = replaced(maps.map, "\"walls\"", R"("walls" parallaxx="2" class="wall")");
  more = replaced(more, "<map ", R"(<map renderorder="left-up" parallaxoriginx="4" )");
  more = replaced(more, "second.png\" trans=\"ff00ff\"/>", R"(second.png" trans="ff00ff"/>
      <tile id="2" type="ice"><properties><property name="slip" type="int" value="3"/></properties></tile>)");
  more = replaced(more, "</map>", R"(<imagelayer name="sketch" visible="0"><image source="gone.jpg"/></imagelayer>
      <objectgroup parallaxx="3" opacity="0.5"><object gid="1" visible="0"/><object gid="999" visible="0"/>
      <object><text>Hello</text></object></objectgroup></map>)");
  maps.write("more.tmx", more);
  const Assembly assembly = maps.assembled("more.tmx");
  CHECK(assembly.errors + assembly.warnings == "");
  CHECK(assembly.rom == maps.assembled("map.tmx").rom);
  CHECK(assemble_text("srisc", maps.directive("more.tmx") + ".sketch: .start: .object_count: .byte 0").errors == "");
}

TEST_CASE("a tile set whose picture has changed its width keeps its tiles, with a warning") {
  TiledFolder maps;
  const Bitmap wide = maps.noise({12, 8});
  const auto write_columns = [&](int columns) {
    Bitmap part{{4 * columns, 8}, {}};
    for (int y = 0; y < 8; ++y) {
      for (int x = 0; x < part.size.width; ++x) part.pixels.push_back(wide.at({x, y}));
    }
    maps.write("tiles.png", encode_png(part));
  };
  for (const char* saved : {R"(columns="2"><image)", R"(><image width="8")"}) {
    maps.write("map.tmx",
               fmt::format(R"(<map orientation="orthogonal" width="4" height="1" tilewidth="4" tileheight="4">
        <tileset firstgid="1" name="set" tilewidth="4" tileheight="4" {} source="tiles.png"/></tileset>
        <layer><data encoding="csv">4,3,2,1</data></layer></map>)",
                           saved));
    write_columns(2);
    const Assembly before = maps.assembled("map.tmx");
    CHECK(before.errors + before.warnings == "");
    write_columns(3);
    const Assembly after = maps.assembled("map.tmx");
    CHECK(after.rom == before.rom);
    CHECK(after.warnings == Having{"tile set 'set': 'tiles.png' is 3 tiles wide, but was 2"});
    write_columns(1);
    CHECK(maps.assembled("map.tmx").errors == Having{"the tile at 0, 0 is in no tile set, or outside its set's Image"});
  }
}

TEST_CASE("an object's box is the smallest upright one around it") {
  TiledFolder maps;
  maps.write("tile.png", encode_png(maps.noise({8, 6})));
  struct Case {
    const char* set;
    const char* object;
    std::vector<i64> box;
  };
  const std::vector<Case> cases{
      {"", R"(gid="1" width="16" height="4">)", {40, 46, 16, 4}},
      {"", R"(gid="2147483649">)", {40, 44, 8, 6}},
      {"", R"(gid="1" width="16" height="4" rotation="90">)", {40, 50, 4, 16}},
      {R"(objectalignment="topleft")", R"(gid="1" width="16" height="4">)", {40, 50, 16, 4}},
      {R"(objectalignment="center")", R"(gid="1" width="16" height="4">)", {32, 48, 16, 4}},
      {R"(objectalignment="right")", R"(gid="1" width="16" height="4">)", {24, 48, 16, 4}},
      {R"(objectalignment="bottom")", R"(gid="1" width="16" height="4" rotation="180">)", {32, 50, 16, 4}},
      {R"(objectalignment="center")", R"(width="16" height="4">)", {40, 50, 16, 4}},
      {"", R"(width="32" height="8" rotation="-90">)", {40, 18, 8, 32}},
      {"", R"(width="32" height="8" rotation="720">)", {40, 50, 32, 8}},
      {"", R"(width="100" height="50" rotation="36.8699">)", {10, 50, 110, 100}},
      {"", R"(width="20" height="20" rotation="45"><ellipse/>)", {30, 54, 20, 20}},
      {"", R"(rotation="45"><point/>)", {40, 50, 0, 0}},
      {"", R"(><polyline points="-3,12 8.4,9 15,-1"/>)", {37, 49, 18, 13}},
      {"", R"(rotation="90"><polygon points="0,0 10,0 10,30"/>)", {10, 50, 30, 10}},
  };
  for (const Case& each : cases) {
    INFO(each.set, " ", each.object);
    maps.write("map.tmx",
               fmt::format(R"(<map orientation="orthogonal" width="1" height="1" tilewidth="8" tileheight="6">
        <tileset firstgid="1" tilewidth="8" tileheight="6" {}><image source="tile.png"/></tileset>
        <objectgroup><object name="it" x="40" y="50" {}</object></objectgroup></map>)",
                           each.set, each.object));
    const Assembly assembly = maps.assembled("map.tmx");
    REQUIRE(assembly.errors == "");
    std::vector<i64> box;
    for (const std::string part : {"x", "y", "width", "height"})
      box.push_back(assembly.map.symbols.at("level.it." + part));
    CHECK(box == each.box);
  }
}

TEST_CASE("a tile layer keeps its own place and size, and a number belongs to the last tile set that starts by it") {
  TiledFolder maps;
  maps.write("tiles.png", encode_png(maps.noise({4, 1})));
  const auto cells_for = [&](std::string_view layer) {
    maps.write("map.tmx",
               fmt::format(R"(<map orientation="orthogonal" width="2" height="1" tilewidth="1" tileheight="1">
        <tileset firstgid="3" tilewidth="1" tileheight="1"><image source="tiles.png"/></tileset>
        <tileset firstgid="1" tilewidth="1" tileheight="1"><image source="tiles.png"/></tileset>
        <layer {}><data encoding="csv">2,3</data></layer></map>)",
                           layer));
    return hex_of(maps.assembled("map.tmx").rom.substr(TileMap::header_size, 4));
  };
  CHECK(cells_for("") == "06000100");
  CHECK(cells_for(R"(x="1")") == "00000600");
  CHECK(cells_for(R"(width="1" height="2")") == "06000000");
}

TEST_CASE("a small file that would grow past a limit is refused") {
  TiledFolder maps;
  const auto errors_for = [&](std::string_view inside) {
    maps.write("map.tmx", fmt::format(R"(<map orientation="orthogonal" infinite="1" width="1" height="1" tilewidth="1"
                                          tileheight="1">{}</map>)",
                                      inside));
    return assemble_text("srisc", "CURIO_EDITION = 2\n" + maps.directive("map.tmx")).errors;
  };
  CHECK(errors_for(R"(<layer><data encoding="csv"><chunk x="-9000" y="0" width="1" height="1">1</chunk>
                      <chunk x="0" y="0" width="1" height="1">1</chunk></data></layer>)") ==
        Having{"its tiles spread over 9024x16 cells"});
  CHECK(errors_for(R"(<layer><data encoding="csv"><chunk width="9999" height="1"/></data></layer>)") ==
        Having{"'width' must be a whole number from 1 to 1024"});
  maps.write("long.tx", R"(<template><object><properties><property name="story" value=")" + std::string(mebibyte, 'a') +
                            "\"/></properties></object></template>");
  CHECK(errors_for("<objectgroup>" + repeated("<object template=\"long.tx\"/>", 20) + "</objectgroup>") ==
        Having{"may come to 16 MiB"});
  CHECK(errors_for("<properties><property name=\"" + std::string(1025, 'a') + "\"/></properties>") ==
        Having{"has a name of over 1,024 bytes"});
}

}  // namespace
}  // namespace curio
