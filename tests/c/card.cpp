// Compares curio.h with the assembly library, and tests the macros that bring content into C.

#include "engine/hardware/card/card.hpp"

#include <regex>

#include "engine/debug/inspection/debug_expression.hpp"
#include "tests/c/c_rig.hpp"

namespace curio {
namespace {

std::vector<std::string> names_in(const Path& file, const char* pattern, size_t least = 31) {
  const std::string text = contents_of(project_path(file));
  const std::regex form(pattern);
  std::vector<std::string> names;
  for (std::sregex_iterator match(text.begin(), text.end(), form); match != std::sregex_iterator(); ++match)
    names.push_back((*match)[1]);
  REQUIRE(names.size() >= least);
  return names;
}

TEST_CASE("curio.h has each name of the assembly library, with the same value") {
  const Scratch scratch;
  const Assembly library = assemble_text("srisc", ".include \"game\"\nhalt");
  std::string source = "#include <curio.h>\nint main(void) {\n";
  for (const std::string& name : names_in("roms/card/names.asm", R"(\n([A-Z_]+) = )"))
    source += fmt::format("_Static_assert({} == {}, \"\");\n", name, library.map.symbols.at(name));
  for (const std::string& name : names_in("roms/card/commands.asm", R"(\.macro (?!jump_)(\w+))"))
    source += fmt::format("(void){};\n", name);
  CHECK(compiled(scratch.write("names.c", source + "}"), "srisc").warnings == "");
}

TEST_CASE("in edition 2 it also has each newer name for drawing, input, maps and sound") {
  const Scratch scratch;
  const Assembly library = assemble_text("srisc", "CURIO_EDITION = 2\n.include \"game\"\nhalt");
  std::string source = "#define CURIO_EDITION 2\n#include <curio.h>\nint main(void) {\n";
  for (const char* subject : {"drawing", "input", "maps", "sound"}) {
    const std::string file = fmt::format("roms/card/edition2/{}.asm", subject);
    for (const std::string& name : names_in(file, R"(\n((?:KEY|PAD|PATTERN|SHAPE|TEXT)_\w+) = )", 0))
      source += fmt::format("_Static_assert({} == {}, \"\");\n", name, library.map.symbols.at(name));
    // In C, most of what the macros tell of an object is in its fields.
    for (const std::string& name : names_in(file, R"(\.macro (?!jump_|card_|object_(?!number|float|text))(\w+))", 5))
      source += fmt::format("(void){};\n", name);
  }
  CHECK(compiled(scratch.write("names.c", source + "}"), "srisc").warnings == "");
}

constexpr std::string_view small_map =
    R"({"orientation": "orthogonal", "width": 3, "height": 2, "tilewidth": 8, "tileheight": 8,
  "tilesets": [{"firstgid": 1, "image": "sprites.png", "tilewidth": 8, "tileheight": 8}],
  "layers": [{"type": "tilelayer", "name": "back", "width": 3, "height": 2, "data": [1, 0, 2, 0, 3, 0]},
             {"type": "tilelayer", "name": "coins", "width": 3, "height": 2, "data": [0, 3, 0, 3, 0, 3]},
             {"type": "objectgroup", "objects": [{"name": "bat", "x": 1, "y": 2, "width": 3, "height": 4},
                {"name": "start", "x": 5, "y": 6}, {"name": "bat", "x": 7, "y": 8}]}]})";

/// Calls that are the same in both languages, with their arguments.
constexpr std::string_view shared_calls = R"(open_screen 96, 64
use_palette colours
set_colour 200, 10, 20, 30
clear_screen 200
set_clip 1, 2, 90, 60
set_camera -3, -1
draw_pixel 1, 2, 255
draw_line 0, 9, 40, 20, 28
draw_rectangle 5, 6, 20, 10, 224
fill_rectangle 50, 6, 20, 10, 31
draw_circle 30, 40, 9, 252
fill_circle 60, 40, 7, 227
set_text_style 2, TEXT_CENTRED
draw_text 40, 20, "Hi", 255
draw_number 70, 44, -12, 146
reset_clip
draw_sprite 80, 30, sprites, 1, FLIP_X
set_tile level, 0, 8, 0, 2
draw_map 0, 44, level
draw_layer 70, 0, level, 1
set_instrument 3, WAVE_SAW, 30, 60, -4
set_envelope 3, 2, 4, 50, 6
play_note 3, 64, 20
play_music song
play_effect_at chime, 5
set_clock 30
)";

TEST_CASE("the same calls draw and play the same as in assembly, on each machine") {
  const Scratch scratch;
  scratch.write("art/sprites.png", contents_of(project_path("roms/c/new/sprites.png")));
  scratch.write("art/level.tmj", small_map);
  scratch.write("art/art.h", R"(#include <curio.h>
PALETTE(colours, "sprites.png");
SHEET(sprites, "sprites.png", 8, 2 * 4);
MAP(level, "level.tmj");
TUNE(song, "tempo=140 c/8 e " "g", "triangle c3/2");
TUNE(chime, "b5/32 e6/8");
)");
  const std::string calls = std::regex_replace(std::string(shared_calls), std::regex(R"((\w+) ?(.*)\n)"), "$1($2);\n");
  const std::string other =
      scratch.write("other.c", "#include \"art/art.h\"\nint count(void) { return sprites->count; }");
  const std::string game = scratch.write(
      "game.c", "#include \"art/art.h\"\nint count(void);\nint found[9];\nint main(void) {\n" + calls + R"(
    const MapObject* second = find_object(level, "bat", find_object(level, "bat", 0));
    const int coins = find_layer(level, "coins");
    const int facts[] = {count() == sprites->count, level->width, second->x, find_object(level, "bat", second) == 0, coins,
        take_tiles(level, coins, 0, 8, 24, 8), count_tiles(level, coins, 0, 0, 24, 16), SCREEN_MEMORY[3 * 96 + 4], get_pixel(1, 2)};
    for (int index = 0; index < 9; ++index) found[index] = facts[index];
    for (;;) next_frame();
  })");
  const auto assembled =
      boot(load_program(test_catalog(), {scratch.write("game.srisc.asm", fmt::format(R"(.include "game"
{}again: next_frame
jump again
colours: .palette "art/sprites.png"
sprites: .sheet "art/sprites.png", 8, 8
level: .map "art/level.tmj"
song: .tune "tempo=140 c/8 e g"
.voice "triangle c3/2"
chime: .tune "b5/32 e6/8")",
                                                                                     shared_calls))}));
  const auto sound_of = [](Session& session) {
    std::string samples;
    record_sound(session);
    run_frames(session, 40);
    session.soundtrack->write(40, [&](std::string_view bytes) { samples += bytes; });
    return fingerprint(samples);
  };
  const u64 sound = sound_of(*assembled);
  on_c_machines([&](std::string_view id) {
    const auto session = boot(compiled(game, id, {.more_sources = {other}}));
    CHECK(sound_of(*session) == sound);
    CHECK(encode_png(session->machine().draw().to_bitmap()) == encode_png(assembled->machine().draw().to_bitmap()));
    CHECK(session->time().clock == 30'000'000);
    const DebugContext context{*session->program(), session->machine(), session->program()->map->labels};
    CHECK(DebugExpression("found", context).text(session->machine()) == "{1, 24, 7, 1, 1, 2, 1, 255, 255}");
  });
}

constexpr std::string_view shared_drawing = R"(open_screen 96, 64
use_palette colours
draw_into canvas, 0
fill_circle 4, 4, 3, 1
fill_circle 4, 4, -3, 2
draw_into_screen
clear_screen 200
set_pattern PATTERN_STRIPES
fill_ellipse 20, 20, 18, 9, 3
set_pattern PATTERN_SOLID
draw_ellipse 20, 20, 9, 18, 255
fill_triangle 50, 2, 90, 9, 60, 30, 224
swap_colour 1, 28
draw_sprite_turned 50, 40, canvas, 0, FLIP_X, -30, 250
swap_all_colours 31
draw_sprite 70, 30, sprites, 1, FLIP_NONE
reset_swaps
draw_stretched 2, 40, 30, 20, sprites, 3, 1, 11, 6, FLIP_Y
set_corner 1, 60, 40, -64, 0, 3
set_corner 2, 95, 42, 300, 20, 4
set_corner 3, 70, 64, 0, 200, 1
draw_textured_triangle sprites, 0
use_font sprites, "ab"
set_text_style 1, TEXT_PROPORTIONAL+TEXT_OWN_COLOURS
draw_text 30, 2, "b a", 255
set_fade 255, 0, 90, 20
)";

TEST_CASE("edition 2's drawing is the same in C and in assembly, on each machine") {
  const Scratch scratch;
  scratch.write("sprites.png", contents_of(project_path("roms/c/new/sprites.png")));
  scratch.write("colours.gpl", "GIMP Palette\n0 0 0\n250 200 10\n10 90 200\n9 140 60\n");
  const std::string calls =
      std::regex_replace(std::string(shared_drawing), std::regex(R"((\w+) ?(.*)\n)"), "$1($2);\n");
  const std::string game = scratch.write("game.c", R"(#define CURIO_EDITION 2
#include <curio.h>
PALETTE(colours, "colours.gpl");
SHEET(sprites, "sprites.png", 8, 8);
BLANK_SHEET(canvas, 9, 8, 7);
int main(void) {)" + calls + "draw_pixel(get_text_width(\"ab\"), 0, 9);\nfor (;;) next_frame();\n}");
  const auto picture_of = [](Program program) {
    const auto session = boot(std::move(program));
    REQUIRE(run_frames(*session, 2) == Step::Sleep);
    return session->machine().draw();
  };
  const Picture expected = picture_of(compiled(game, "srisc"));
  for (const u8 colour : std::to_array<u8>({3, 9, 28, 31, 224})) CHECK(std::ranges::count(expected.pixels, colour) > 0);
  CHECK(expected.at({50, 40}) == 28);
  for (const char* id : {"nvp", "ngaro"}) CHECK((picture_of(compiled(game, id)) == expected));
  const std::string source = scratch.write("game.asm", fmt::format(R"(CURIO_EDITION = 2
.include "game"
.radix 10
{}get_text_width [width], "ab"
draw_pixel [width], 0, 9
again: next_frame
card_jump again
width: .word 0
colours: .palette "colours.gpl"
sprites: .sheet "sprites.png", 8, 8
canvas: .blank_sheet 9, 8, 7)",
                                                                   shared_drawing));
  for (const std::string id : {"srisc", "nvp", "ngaro", "kram"}) {
    INFO("on ", id);
    Options options;
    if (id == "kram") options.memory = 0x4000;
    CHECK((picture_of(load_program(test_catalog(), {.file = source, .machine = id, .options = options})) == expected));
  }
}

TEST_CASE("in edition 2, a palette that is never used gets a warning") {
  const Scratch scratch;
  scratch.write("p.hex", "102030\n");
  const auto warnings_for = [&](int edition, std::string_view code) {
    const std::string source =
        fmt::format("#define CURIO_EDITION {}\n#include <curio.h>\nPALETTE(dusk, \"p.hex\");\nint main(void) {{ {} }}",
                    edition, code);
    return compiled(scratch.write("game.c", source), "srisc").warnings;
  };
  CHECK(warnings_for(2, "") == Having{"game.c:3:9: warning: without use_palette(dusk), sheets and maps come out"});
  CHECK(warnings_for(2, "use_palette(dusk);") == "");
  CHECK(warnings_for(1, "") == "");
}

TEST_CASE("a mistake in a line of content is an error at that line") {
  const Scratch scratch;
  scratch.write("sprites.png", contents_of(project_path("roms/c/new/sprites.png")));
  const std::string file = scratch.write("game.c", R"(#include <curio.h>
SHEET(a, "gone.png");
SHEET(b, "sprites.png", 7, 8);
SHEET(c, "sprites.png", 8);
MAP(d, "sprites.png");
TUNE(e, "c d e "
        "c dd e");
TUNE(f, "c", "c", "c", "c", "c");
int main(void) {})");
  const std::string errors = refusal_of([&] { compiled(file, "nvp"); });
  CHECK(errors == Having{"game.c:2:11: error: " + scratch / "gone.png" + ": cannot read"});
  CHECK(errors == Having{"game.c:3:11: error: sprites.png: "});
  CHECK(errors == Having{"cannot be cut into sprites of 7x8"});
  CHECK(errors == Having{"game.c:4:11: error: a sprite's height is missing"});
  CHECK(errors == Having{"game.c:5:9: error: sprites.png: "});
  CHECK(errors == Having{"game.c:7:12: error: 'dd' is no note"});
  CHECK(errors == Having{"error: a tune has at most 4 voices"});
}

TEST_CASE("content has the same limit in all as in assembly") {
  const Scratch scratch;
  std::filesystem::resize_file(scratch.write("a.png", contents_of(project_path("roms/c/new/sprites.png"))),
                               43 * mebibyte);
  const std::string file = scratch.write("game.c", R"(#include <curio.h>
PALETTE(a, "a.png");
SHEET(b, "a.png");
SHEET(c, "a.png");
SHEET(d, "a.png");
int main(void) {})");
  const std::string errors = refusal_of([&] { compiled(file, "nvp"); });
  CHECK(errors == Having{"game.c:4:11: error: a.png: the pictures, maps, sounds and data come to more than 128 MiB"});
  CHECK(errors != Having{"game.c:5"});
}

TEST_CASE("the console that Ngaro draws lights the same pixels as a real one") {
  const Scratch scratch;
  const std::string file = scratch.write("game.c", R"(#include <curio.h>
#include <stdio.h>
int main(void) {
  printf("gone\033[2J\033[H\033[?25l");
  for (int line = 0; line < 35; ++line, next_frame()) printf("%d\tété %0*d\n", line, 3 * line, 1);
  printf("wrong\rright\b\bHT\033[3;5Hé\033[K\033[2B\033[3Dx\033[1m");
})");
  const auto lit = [&](std::string_view id) {
    std::vector<u8> pixels = finished(compiled(file, id))->machine().draw().pixels;
    for (u8& pixel : pixels) pixel = pixel != 0 ? 1 : 0;
    return pixels;
  };
  CHECK((lit("ngaro") == lit("nvp")));
}

}  // namespace
}  // namespace curio
