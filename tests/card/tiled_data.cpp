// Tests how assembly finds a map's objects, and reads classes and custom properties.

#include "tests/card/tiled_folder.hpp"

namespace curio {
namespace {

const Path sample_level = project_path("tests/samples/level/level.tmx");

/// Each case leaves its result in `word[out]`, and may read the one before from there.
struct MapCase {
  const char* code;
  i32 number;
  const char* text = nullptr;  ///< If there is one, the result is its address.
};

std::string text_at(const Driver& driver, i32 address) {
  std::string text;
  for (size_t at = static_cast<u32>(address) & (driver.is_narrow() ? 0xFFFFU : ~0U);
       driver.machine().memory().unit(at) != 0; ++at)
    text += static_cast<char>(driver.machine().memory().unit(at));
  return text;
}

void check_map_cases(std::string_view machine, const Path& map, std::span<const MapCase> cases) {
  std::string code;
  for (int slot = 0; const MapCase& each : cases)
    code += fmt::format("{}\nsave_number {}, word[out]\n", each.code, slot++);
  const Driver driver(TiledFolder().game(machine, map, code, ".align 4\nout: .word 0"));
  for (i32 slot = 0; const MapCase& each : cases) {
    INFO(std::string(each.code));
    const i32 result = driver.card().saved_data.number(static_cast<u32>(slot++));
    if (each.text != nullptr) {
      CHECK(text_at(driver, result) == each.text);
    } else {
      CHECK(result == each.number);
    }
  }
}

constexpr auto property_cases = std::to_array<MapCase>({
    {R"(map_number word[out], level, "gravity", 0)", -10},
    {R"(map_number word[out], level, "sky", 0)", 0b000'111'00},
    {R"(map_number word[out], level, "story", -7)", -7},
    {R"(map_number word[out], level, "gravit", 1000)", 1000},
    {R"(map_number word[out], level, "gravity2", 3)", 3},
    {R"(map_text word[out], level, "story", 0)", 0, "Two\nlines"},
    {R"(map_text word[out], level, "sky", 0)", 0, "#ff00ff00"},
    {R"(map_text word[out], level, "song", "none")", 0, "none"},
    {R"(layer_number word[out], level, level.ground, "depth", 0)", 6},
    {R"(layer_number word[out], level, level.actors, "wave", 0)", 2},
    {R"(layer_type word[out], level, level.ground)", 0, ""},
    {R"(tile_number word[out], level, 0, "solid", 9)", 1},
    {R"(tile_number word[out], level, 1, "solid", 9)", 0},
    {R"(tile_number word[out], level, 2, "solid", 9)", 9},
    {R"(tile_number word[out], level, NO_TILE, "solid", 9)", 9},
    {R"(tile_text word[out], level, 0, "solid", 0)", 0, "true"},
    {R"(tile_type word[out], level, 3)", 0, "enemy"},
    {R"(count_tiles_with word[out], level, level.ground, 0, 0, 32, 16, "solid")", 3},
    {R"(count_tiles_with word[out], level, level.ground, 0, 0, 9, 9, "grip")", 2},
    {R"(take_tiles_with word[out], level, level.ground, 0, 0, 32, 16, "coin")", 2},
    {R"(count_tiles word[out], level, level.ground, 0, 0, 32, 16)", 5},
    // An object's own properties win over its template's, and those over its tile's.
    {R"(object_number word[out], level.queen, "hp", 0)", 300},
    {R"(object_number word[out], level.queen, "speed", 0)", 20},
    {R"(object_number word[out], level.queen, "sight", 0)", 3},
    {R"(object_number word[out], level.bat, "hp", 0)", 10},
    {R"(object_number word[out], level.path, "pace.then.last", 0)", 5},
    {R"(object_number word[out], 0, "hp", 77)", 77},
    {R"(object_text word[out], level.bat, "cry", 0)", 0, "things/cry.wav"},
    {R"(object_text word[out], level.sign, "text", 0)", 0, "Keep out"},
    {R"(object_type word[out], level.queen)", 0, "boss"},
    {R"(object_type word[out], level.bat)", 0, "enemy"},
    {R"(object_type word[out], level.sign)", 0, ""},
});

constexpr auto object_cases = std::to_array<MapCase>({
    {"next_object word[out], level, 0\nobject_name word[out], word[out]", 0, "bat"},
    {"next_object word[out], level, level.bat\nobject_id word[out], word[out]", 2},
    {"next_object word[out], level, level.sign", 0},
    {"find_object word[out], level, \"queen\", 0\nobject_x word[out], word[out]", 108},
    {"find_object word[out], level, \"queen\", level.queen", 0},
    {"find_object_of_type word[out], level, \"enemy\", level.bat\nobject_flips word[out], word[out]", 1},
    {"object_number word[out], level.queen, \"route\", 0\nfind_object_by_id word[out], level, word[out]\n"
     "object_point_count word[out], word[out]",
     3},
    {"find_object_by_id word[out], level, 0", 0},
    {"object_point_x word[out], level.path, 2", 124},
    {"object_point_y word[out], level.path, 2", 40},
    {"object_y word[out], level.path", 30},
    {"object_width word[out], level.path", 4},
    {"object_height word[out], level.path", 10},
    {"object_rotation word[out], level.path", 90},
    {"object_shape word[out], level.path", 4},
    {"object_tile word[out], level.path", -1},
    {"object_tile word[out], level.bat", 3},
    {"object_layer word[out], level.bat", 1},
    {"object_visible word[out], level.sign", 0},
    {"show_object level.sign, 1\nobject_visible word[out], level.sign", 1},
});

/// These need a later Tiled than the one that the tests run, which would drop them from a file that it saves.
constexpr auto newer_cases = std::to_array<MapCase>({
    {R"(map_type word[out], level)", 0, "cave"},
    {R"(layer_type word[out], level, level.actors)", 0, "cast"},
    {R"(tile_type word[out], level, 0)", 0, "wall"},
    {R"(object_type word[out], level.path)", 0, "route"},
    {R"(object_number word[out], level.queen, "stats.armour", 0)", -4},
    {R"(map_number word[out], level, "drops", 0)", 2},
    {R"(map_number word[out], level, "drops.1", 0)", 8},
});

TEST_CASE("each machine reads a map's properties and walks its objects") {
  std::vector<MapCase> cases;
  for (const auto group : std::to_array<std::span<const MapCase>>({property_cases, object_cases, newer_cases}))
    cases.insert(cases.end(), group.begin(), group.end());
  on_card_machines([&](std::string_view machine) { check_map_cases(machine, sample_level, cases); });
  check_map_cases("srisc", sample_level,
                  std::to_array<MapCase>({
                      {R"(map_float [out], level, "gravity", 0)", std::bit_cast<i32>(-9.75F)},
                      {R"(tile_float [out], level, 1, "grip", float(1.5))", std::bit_cast<i32>(1.5F)},
                  }));
}

TEST_CASE("a map that Tiled has saved as JSON has the same data") {
  const TiledFolder maps;
  std::filesystem::copy(sample_level.parent_path(), maps.folder, std::filesystem::copy_options::recursive);
  maps.tiled({"tiled", "--export-map", "json", "level.tmx", "level.tmj"});
  check_map_cases("srisc", maps / "level.tmj", property_cases);
  check_map_cases("srisc", maps / "level.tmj", object_cases);
}

TEST_CASE("a map without data takes no more room in edition 2, and gives the fallbacks") {
  TiledFolder maps;
  maps.write("tile.png", encode_png(maps.noise({2, 2})));
  maps.write("map.tmx", R"(<map orientation="orthogonal" width="1" height="1" tilewidth="2" tileheight="2">
      <tileset firstgid="1" tilewidth="2" tileheight="2"><image source="tile.png"/></tileset>
      <layer><data encoding="csv">1</data></layer></map>)");
  CHECK(assemble_text("srisc", "CURIO_EDITION = 2\n" + maps.directive("map.tmx")).rom == maps.assembled("map.tmx").rom);
  check_map_cases("kram", maps / "map.tmx",
                  std::to_array<MapCase>({
                      {R"(tile_number word[out], level, 0, "solid", 4)", 4},
                      {R"(layer_number word[out], level, 0, "depth", 5)", 5},
                      {R"(count_tiles_with word[out], level, 0, 0, 0, 2, 2, "solid")", 0},
                      {"next_object word[out], level, 0", 0},
                  }));
}

TEST_CASE("a wrong object is a fault that says so") {
  const auto cases = std::to_array<std::array<const char*, 2>>({
      {"object_x r1, 0", "there is no object at address 0"},
      {"object_number r1, level, \"hp\", 0", "was not made by .map"},
      {"show_object -1, 0", "lies outside memory"},
      {"next_object r1, level, level.bat+1", "is not one of this map's"},
      {"object_point_x r1, level.path, 3", "the point must be from 0 to 2, not 3"},
      {"object_point_x r1, level.bat, 0", "the object has no points"},
      {"layer_number r1, level, 2, \"depth\", 0", "the layer must be from 0 to 1, not 2"},
  });
  for (const auto& [code, cause] : cases) {
    const Driver driver(TiledFolder().game("srisc", sample_level, code));
    CHECK(driver.machine().fault_cause() == Having{cause});
  }
}

TEST_CASE("templates are watched like the map's other files") {
  const Assembly assembly = TiledFolder().assembled(sample_level);
  for (const char* file : {"things/bat.tx", "things/path.tj", "things/tiles.tsx", "things/tiles.png"})
    CHECK(std::ranges::count(assembly.inputs, sample_level.parent_path() / file) == 1);
}

}  // namespace
}  // namespace curio
