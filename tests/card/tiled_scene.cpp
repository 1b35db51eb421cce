// Tests the drawing of maps with details: large and animated tiles, tile objects, images, offsets and parallax.

#include "engine/hardware/graphics/tile_map_scene.hpp"
#include "tests/card/tiled_folder.hpp"

namespace curio {
namespace {

/// A folder with tile sets of each kind, for random maps whose cells have 6x4 pixels.
class SceneFolder : public TiledFolder {
 public:
  SceneFolder() {
    write("small.png", encode_png(noise({18, 4})));
    write("large.png", encode_png(noise({20, 14})));
    write("art/tall.png", encode_png(noise({4, 16})));
    write("art/wide.png", encode_png(noise({12, 2})));
    write("art/sky.png", encode_png(noise({17, 9})));
    write("art/things.tsx", R"(<tileset name="things" tilewidth="12" tileheight="16" objectalignment="center">
        <tile id="0"><image source="tall.png"/></tile><tile id="2"><image source="wide.png"/></tile></tileset>)");
    write("art/post.tx", R"(<template><tileset firstgid="7" source="things.tsx"/>
        <object gid="7" width="8" height="32"/></template>)");
  }

  void write_map(std::string_view attributes, std::string_view layers) const {
    write("map.tmx", fmt::format(R"(<map orientation="orthogonal" width="9" height="7" tilewidth="6" tileheight="4" {}>
        <tileset firstgid="1" name="small" tilewidth="6" tileheight="4"><image source="small.png"/></tileset>
        <tileset firstgid="4" name="large" tilewidth="10" tileheight="14"><tileoffset x="-3" y="2"/>
          <image source="large.png" trans="ff00ff"/></tileset>
        <tileset firstgid="6" source="art/things.tsx"/>{}</map>)",
                                 attributes, layers));
  }

  u32 some_tile(u32 flips) {
    constexpr std::array<u32, 7> ids{1, 2, 3, 4, 5, 6, 8};
    return ids[random.below(ids.size())] | (random.below(8) & flips) << 29;
  }
  std::string cells(size_t count) {
    std::vector<std::string> numbers(count, "0");
    for (std::string& number : numbers) {
      if (random.one_in(5)) number = std::to_string(some_tile(7));
    }
    return join(numbers, ",");
  }
  std::string tile_layer(std::string_view attributes) {
    return fmt::format(R"(<layer width="9" height="7" {}><data encoding="csv">{}</data></layer>)", attributes,
                       cells(63));
  }
  /// The objects have their tiles' own sizes, where no two renderers can differ.
  std::string object_layer(std::string_view attributes) {
    std::string objects;
    for (int count = 0; count < 6; ++count) {
      objects += fmt::format(R"(<object gid="{}" x="{}" y="{}" rotation="{}" visible="{:d}"/>)", some_tile(6),
                             random.below(54), random.below(28), 90 * random.below(4), !random.one_in(6));
    }
    return fmt::format("<objectgroup {}>{}</objectgroup>", attributes, objects);
  }
};

Bitmap screen_of(const Driver& driver) { return driver.machine().draw().to_bitmap(); }

/// Returns the commands that draw the map with its corner at a place.
std::string drawing(Size screen, Point corner) {
  return fmt::format("open_screen {}, {}\ndraw_map {}, {}, level", screen.width, screen.height, corner.x, corner.y);
}

TEST_CASE("each kind of layer and tile set is drawn as tmxrasterizer draws it, in both editions and both formats") {
  SceneFolder maps;
  for (size_t turn = 0; const char* order : {"right-down", "right-up", "left-down", "left-up"}) {
    INFO(std::string(order));
    // The offsets reach 3 to the left and 2 up, and tmxrasterizer makes room for them.
    std::string layers = R"(<imagelayer offsetx="5" offsety="6"><image source="art/sky.png"/></imagelayer>)";
    layers += maps.tile_layer("");
    layers += maps.object_layer("");
    layers += R"(<group offsetx="-3" offsety="1">)" + maps.tile_layer(R"(offsety="-3")");
    layers += maps.object_layer(R"(draworder="index" offsetx="4")") + "</group>";
    layers += maps.object_layer("visible=\"0\"");
    layers += R"(<objectgroup><object template="art/post.tx" x="30" y="12"/></objectgroup>)";
    maps.write_map(fmt::format("renderorder=\"{}\"", order), layers);
    // Version 1.8 of tmxrasterizer cannot read templates.
    maps.write("detached.tmx",
               replaced(maps.read("map.tmx"), R"(template="art/post.tx")", R"(gid="6" width="8" height="32")"));
    const Bitmap expected = maps.rasterized("detached.tmx");
    const std::string code = drawing(expected.size, {3, 2});
    CHECK((screen_of(Driver(maps.game(card_machines[turn], "map.tmx", code))) == expected));
    CHECK((screen_of(Driver(game_from(card_machines[turn], code, maps.directive("map.tmx")))) == expected));
    if (turn++ != 0) continue;
    maps.tiled({"tiled", "--export-map", "json", "map.tmx", "map.tmj"});
    CHECK((screen_of(Driver(maps.game("srisc", "map.tmj", code))) == expected));
  }
}

TEST_CASE("an infinite map starts at the corner of its chunks, and its objects and images move with it") {
  SceneFolder maps;
  const auto chunk = [&](int x, int y) {
    return fmt::format(R"(<chunk x="{}" y="{}" width="16" height="16">{}</chunk>)", x, y, maps.cells(256));
  };
  std::string layers = R"(<imagelayer offsetx="20" offsety="70"><image source="art/sky.png"/></imagelayer>)";
  layers += R"(<layer width="9" height="7"><data encoding="csv">)" + chunk(-32, 16);
  layers += chunk(0, 32) + R"(</data></layer><layer width="9" height="7"><data encoding="csv"/></layer>
      <objectgroup><object name="post" gid="6" x="-100" y="100"/></objectgroup>)";
  maps.write_map("infinite=\"1\"", layers);
  const Bitmap expected = maps.rasterized("map.tmx");
  maps.tiled({"tiled", "--export-map", "json", "map.tmx", "map.tmj"});
  for (const char* file : {"map.tmx", "map.tmj"}) {
    const Driver driver(maps.game("srisc", file, drawing(expected.size, {0, 0})));
    CHECK((screen_of(driver) == expected));
    CHECK(std::vector{driver["level.width"], driver["level.height"], driver["level.post.x"], driver["level.post.y"]} ==
          std::vector{48 * 6, 32 * 4, 32 * 6 - 100 - 2, 100 - 16 * 4 - 8});
  }
}

TEST_CASE("a stretched and turned tile object covers what it does in tmxrasterizer, but for pixels on an edge") {
  SceneFolder maps;
  maps.write_map("", R"(<objectgroup><object gid="2147483650" x="4.3" y="12.6" width="48" height="22" rotation="20.5"/>
                        </objectgroup>)");
  const Bitmap expected = maps.rasterized("map.tmx");
  const Bitmap drawn = screen_of(Driver(maps.game("srisc", "map.tmx", drawing(expected.size, {0, 0}))));
  size_t wrong = 0;
  for (size_t index = 0; index < drawn.pixels.size(); ++index)
    wrong += drawn.pixels[index] != expected.pixels[index] ? 1U : 0U;
  CHECK(std::ranges::count(expected.pixels, Colour()) < 1000);
  CHECK(wrong < 15);
}

TEST_CASE("a part of a map looks the same wherever the screen, the camera and the clipping cut it") {
  SceneFolder maps;
  std::string layers = R"(<imagelayer repeatx="1" offsetx="5"><image source="art/sky.png"/></imagelayer>)";
  layers += maps.tile_layer(R"(offsetx="7")");
  layers += maps.object_layer("");
  maps.write_map("", layers);
  const Driver driver(maps.game("srisc", "map.tmx", drawing({120, 100}, {30, 30})));
  const Picture whole = driver.machine().draw();
  for (int y = 30; y < 39; ++y) REQUIRE(whole.at({0, y}) == whole.at({6 * 17 + 17, y}));
  for (int turn = 0; turn < 60; ++turn) {
    const Point corner{static_cast<int>(maps.random.below(110)), static_cast<int>(maps.random.below(90))};
    driver.call("set_clip", {corner.x, corner.y, 10, 10});
    driver.call("set_camera", {turn - 30, 2 * turn});
    driver.call("clear_screen", {0});
    driver.call("draw_map", {turn, 30 + 2 * turn, driver["level"]});
    REQUIRE((driver.machine().draw() == whole));
  }
}

/// A folder with the tiles 0 to 3, of one pixel each, whose colours are their numbers plus 1.
class DotFolder : public TiledFolder {
 public:
  DotFolder(std::string_view attributes, std::string_view tiles, std::string_view layers) {
    write("dots.png", encode_png({{4, 1}, {rgb332_palette().begin() + 1, rgb332_palette().begin() + 5}}));
    write("map.tmx", fmt::format(R"(<map orientation="orthogonal" width="2" height="1" tilewidth="1" tileheight="1" {}>
        <tileset firstgid="1" tilewidth="1" tileheight="1"><image source="dots.png"/>{}</tileset>{}</map>)",
                                 attributes, tiles, layers));
  }
};

/// Gives a command on a clear screen, and returns the colours of its top row as digits.
std::string row_after(const Driver& driver, std::string_view command, const std::vector<i32>& arguments) {
  driver.call("clear_screen", {0});
  driver.call(command, arguments);
  std::string row;
  for (const u8 colour : driver.machine().draw().pixels) row += std::to_string(colour);
  return row;
}

TEST_CASE("animations follow the machine's frames, in cells, in tile objects and in draw_tile") {
  const DotFolder maps(
      "", R"(<tile id="0"><animation><frame tileid="1" duration="50"/><frame tileid="2" duration="25"/>
      <frame tileid="0" duration="25"/></animation></tile>
      <tile id="3"><animation><frame tileid="0" duration="100"/><frame tileid="1" duration="0"/>
      <frame tileid="2" duration="9"/></animation></tile>)",
      R"(<layer><data encoding="csv">1,4</data></layer><objectgroup><object gid="1" x="2" y="1"/></objectgroup>)");
  on_card_machines([&](std::string_view machine) {
    const Driver driver(maps.game(machine, "map.tmx", "open_screen 3, 1"));
    const i32 level = driver["level"];
    std::string seen;
    for (int frame = 1; frame <= 12; ++frame, run_frames(*driver.session, 1)) {
      const std::string row = row_after(driver, "draw_map", {0, 0, level});
      CHECK(row_after(driver, "draw_tile", {0, 0, level, 0, 0})[0] == row[0]);
      seen += row + ' ';
    }
    CHECK(seen == "212 212 313 313 111 222 222 222 323 323 121 222 ");
    CHECK(driver.call("get_tile", {level, 0, 0, 0}) == 0);
    CHECK(row_after(driver, "draw_tile", {0, 0, level, TileMap::no_tile, 0}) == "000");
  });
}

TEST_CASE("parallax follows the camera and the map's place, through groups and from the origin") {
  constexpr std::string_view layers = R"(<layer name="near"><data encoding="csv">1,0</data></layer>
      <group name="back" parallaxx="0.5"><layer name="far"><data encoding="csv">2,0</data></layer>
      <objectgroup name="sky" parallaxx="0"><object gid="3" x="0" y="1"/></objectgroup></group>
      <layer name="hidden" visible="0" parallaxx="0.5"><data encoding="csv">4,0</data></layer>)";
  const DotFolder maps("", "", layers);
  const Driver driver(maps.game("srisc", "map.tmx", "open_screen 8, 1"));
  const i32 level = driver["level"];
  CHECK(row_after(driver, "draw_map", {6, 0, level}) == "30020010");
  driver.call("set_camera", {-4, 0});
  CHECK(row_after(driver, "draw_map", {0, 0, level}) == "30201000");
  CHECK(row_after(driver, "draw_layer", {0, 0, level, driver["level.far"]}) == "00200000");
  CHECK(row_after(driver, "draw_layer", {0, 0, level, driver["level.sky"]}) == "30000000");
  CHECK(row_after(driver, "draw_layer", {0, 0, level, driver["level.back"]}) == "30200000");
  CHECK(row_after(driver, "draw_layer", {0, 0, level, driver["level.hidden"]}) == "00004000");

  const DotFolder centred("parallaxoriginx=\"2\"", "", layers);
  const Driver other(centred.game("srisc", "map.tmx", "open_screen 8, 1"));
  CHECK(row_after(other, "draw_map", {2, 0, other["level"]}) == "00300000");
  CHECK(row_after(other, "draw_map", {6, 0, other["level"]}) == "00302010");
}

TEST_CASE("tiles are found where a layer's offset shows them, and tile objects can be hidden and shown") {
  const DotFolder maps("", "", R"(<layer offsetx="3"><data encoding="csv">1,2</data></layer><objectgroup name="things">
      <object name="coin" gid="3" x="0" y="1"/><object name="key" gid="4" x="1" y="1" visible="0"/></objectgroup>)");
  on_card_machines([&](std::string_view machine) {
    const Driver driver(maps.game(machine, "map.tmx", "open_screen 6, 1"));
    const i32 level = driver["level"];
    CHECK(row_after(driver, "draw_map", {0, 0, level}) == "300120");
    CHECK(driver.call("get_tile", {level, 0, 4, 0}) == 1);
    CHECK(driver.call("count_tiles", {level, 0, 0, 0, 3, 1}) == 0);
    CHECK(driver.call("take_tiles", {level, 0, 0, 0, 4, 1}) == 1);
    driver.call("set_tile", {level, 0, 4, 0, 3});
    driver.call("show_object", {driver["level.coin"], 0});
    driver.call("show_object", {driver["level.key"], 1});
    CHECK(row_after(driver, "draw_map", {0, 0, level}) == "040040");
    driver.call("restore_tiles", {level});
    CHECK(row_after(driver, "draw_map", {0, 0, level}) == "040140");
    CHECK(driver.attempt("get_tile", {level, driver["level.things"], 0, 0}) == Step::Fault);
    CHECK(driver.machine().fault_cause() == "get_tile: layer 1 is no tile layer");
  });
}

TEST_CASE(
    "a tile may be a part of a picture and be fitted to the grid, and the map's sheet has each tile at that size") {
  DotFolder maps("", "", "");
  maps.write("map.tmx", R"(<map orientation="orthogonal" width="1" height="1" tilewidth="4" tileheight="1">
      <tileset firstgid="1"><tile id="1" x="2" y="0" width="2" height="1"><image source="dots.png"/></tile></tileset>
      <tileset firstgid="3" tilerendersize="grid" tilewidth="2" tileheight="1"><image source="dots.png"/></tileset>
      <tileset firstgid="5" tilerendersize="grid" fillmode="preserve-aspect-fit" tilewidth="2" tileheight="1">
      <image source="dots.png"/></tileset><layer><data encoding="csv">2</data></layer></map>)");
  const Driver driver(maps.game("srisc", "map.tmx", "open_screen 4, 1"));
  std::string in_map;
  std::string in_sheet;
  for (const i32 tile : {0, 1, 2, 5}) {
    driver.call("set_tile", {driver["level"], 0, 0, 0, tile});
    in_map += row_after(driver, "draw_map", {0, 0, driver["level"]}) + ' ';
    in_sheet += row_after(driver, "draw_sprite", {0, 0, driver["level.sheet"], tile, 0}) + ' ';
  }
  CHECK(in_map == "0000 3400 1122 0340 ");
  CHECK(in_sheet == "0000 3344 1122 3344 ");
}

TEST_CASE("a map whose large tiles overlap without end stops at its limit of work") {
  TiledFolder maps;
  maps.write("large.png", encode_png({{256, 256}, std::vector(256 * 256, Colour{255, 0, 0})}));
  maps.write("map.tmx", R"(<map orientation="orthogonal" width="100" height="100" tilewidth="1" tileheight="1">
      <tileset firstgid="1" tilewidth="256" tileheight="256"><image source="large.png"/></tileset>
      <layer><data encoding="csv">)" +
                            repeated("1,", 10'000) + "</data></layer></map>");
  const Driver driver(maps.game("srisc", "map.tmx", "open_screen 400, 400"));
  driver.call("draw_map", {0, 256, driver["level"]});
  CHECK(field_of(*driver.session, "card.work") / Card::work_in_frame == MapScene::most_work / Card::work_in_frame);
}

}  // namespace
}  // namespace curio
