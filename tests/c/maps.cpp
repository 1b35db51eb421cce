// Tests the objects and properties of maps in C, in each edition and in a program that mixes them.

#include "engine/debug/inspection/debug_expression.hpp"
#include "tests/c/c_rig.hpp"
#include "tests/support/manual.hpp"

namespace curio {
namespace {

/// Runs a program, and returns its array `found` as the debugger shows it.
std::string found_by(Program program) {
  const auto session = finished(std::move(program));
  INFO(session->machine().fault_cause());
  const DebugContext context{*session->program(), session->machine(), session->program()->map->labels};
  return DebugExpression("found", context).text(session->machine());
}

class LevelFolder : public Scratch {
 public:
  LevelFolder() {
    std::filesystem::copy(project_path("tests/samples/level"), folder, std::filesystem::copy_options::recursive);
  }
};

TEST_CASE("C reads a map's objects, classes and properties on each machine") {
  const LevelFolder scratch;
  const std::string game = scratch.write("game.c", R"(#define CURIO_EDITION 2
#include <curio.h>
MAP(level, "level.tmx");
int found[2];  // How many checks have run, and the line of one that has failed.
#define EXPECT(holds) (++found[0], found[1] = (holds) ? found[1] : __LINE__)
static bool is(const char* text, const char* wanted) {
  while (*text != 0 && *text == *wanted) ++text, ++wanted;
  return *text == *wanted;
}
int main(void) {
  const MapObject* queen = find_object(level, "queen", 0);
  const MapObject copy = *queen;
  const MapObject* path = find_object_by_id(level, object_number(queen, "route", 0));
  EXPECT(level->object_count == 5 && queen == level->objects + 1 && next_object(level, queen) == path);
  EXPECT(is(queen->type, "boss") && is(level->objects[4].type, "") && queen->id == 2);
  EXPECT(queen->x == 108 && queen->y == 0 && queen->width == 16 && queen->tile == 3 && queen->shape == SHAPE_TILE);
  EXPECT(object_number(&copy, "hp", 0) == 300 && object_number(queen, "mana", -1) == -1);
  EXPECT(path->point_count == 3 && path->points[2].x == 124 && path->points[2].y == 40 && path->rotation == 90);
  EXPECT(object_float(path, "pace.then.last", 0) == 4.5f && map_float(level, "wind", 0.5f) == 0.5f);
  EXPECT(find_object_of_type(level, "enemy", queen)->flips == FLIP_X);
  EXPECT(tile_number(level, get_tile(level, 0, 0, 0), "solid", 0) == 1 && tile_float(level, 0, "grip", 0) == 0.25f);
  EXPECT(is(tile_type(level, 0), "wall") && is(map_type(level), "cave") && is(layer_type(level, 1), "cast"));
  EXPECT(is(map_text(level, "story", 0), "Two\nlines") && object_text(queen, "title", 0) == 0);
  EXPECT(level->layer_count == 1 && find_layer(level, "ground") == 0 && find_layer(level, "actors") == queen->layer);
  EXPECT(layer_number(level, queen->layer, "wave", 0) == 2);
  EXPECT(count_tiles_with(level, 0, 0, 0, 32, 16, "solid") == 3 && take_tiles_with(level, 0, 0, 0, 32, 8, "coin") == 1);
  const bool was_visible = queen->visible;
  show_object(queen, false);
  EXPECT(was_visible && !queen->visible);
})");
  on_c_machines([&](std::string_view id) { CHECK(found_by(compiled(game, id)) == "{14, 0}"); });
}

TEST_CASE("in edition 1, the boxes of aligned, turned and many-sided objects are right") {
  const auto session = finished(compiled(project_path("tests/faults/map/game.c"), "nvp"));
  CHECK(session->effects().output == "aligned 16,16 8x8\nturned 32,16 8x32\npolygon 30,20 20x30\n");
}

TEST_CASE("in edition 1, an object's newer field gets an error that says what to write") {
  const Scratch scratch;
  const std::string game = scratch.write("game.c", "#include <curio.h>\nint f(MapObject* it) { return *it->type; }");
  CHECK(refusal_of([&] { compiled(game, "nvp"); }) == Having{"game.c:2:36: note: 'type' needs edition 2: write"});
}

TEST_CASE("files of both editions can pass maps and objects to each other") {
  const LevelFolder scratch;
  scratch.write("level.tmx", replaced(scratch.read("level.tmx"), "name=\"ground\"", R"(name="ground" opacity="0.5")"));
  const std::string older = scratch.write("older.c", R"(#include <curio.h>
MAP(level, "level.tmx");
typedef char MapPoint, SHAPE_TILE, object_number;
const Map* the_level(void) { return level; }
const MapObject* object_at(int index) { return level->objects + index; }
int index_behind(const MapObject* object) { return find_object(level, "sign", object) - level->objects; })");
  const std::string newer = scratch.write("newer.c", R"(#define CURIO_EDITION 2
#include <curio.h>
const Map* the_level(void);
const MapObject* object_at(int index);
int index_behind(const MapObject* object);
int found[3];
int main(void) {
  found[0] = object_at(1)->type[0] == 'b';
  found[1] = object_number(object_at(1), "hp", 0);
  found[2] = index_behind(the_level()->objects + 2);
})");
  const Program program = compiled(newer, "nvp", {.more_sources = {older}});
  CHECK(program.warnings == Having{"older.c:2:13: warning: level.tmx: layer 'ground': the card has no Opacity"});
  CHECK(found_by(program) == "{1, 300, 4}");
}

TEST_CASE("the manual's examples run, and show the enemies' numbers") {
  const LevelFolder scratch;
  const std::string page = contents_of(project_path("docs/maps.md"));
  for (const auto& [file, language] : {std::pair("game.c", "c"), std::pair("game.srisc.asm", "srisc")}) {
    const auto session = boot(compiled(scratch.write(file, blocks_in(page, language).at(0)), "srisc"));
    REQUIRE(run_frames(*session, 3) == Step::Sleep);
    constexpr u8 red = 0xE4;
    CHECK(std::ranges::count(session->machine().draw().pixels, red) > 20);
  }
}

}  // namespace
}  // namespace curio
