// Tests of the directives for tunes, sheets and palettes.

#include "engine/runtime/history/animation.hpp"
#include "tests/card/driver.hpp"

namespace curio {
namespace {

std::string sprites_png() { return project_path("roms/srisc/new/sprites.png").string(); }

std::string events_of(std::string_view lines) {
  const Assembly assembly = assemble_text("kram", std::string(lines));
  CHECK(assembly.errors == "");
  return hex_of(assembly.rom);
}

TEST_CASE("the notation gives the bytes that the manual describes") {
  CHECK(events_of(".tune \"c\"") ==
        "5478000b00000000000000"
        "3c30ff");
  CHECK(events_of(".tune \"tempo=300 NOISE duty=12 slide=-2 Bb3/8. f# r/12 -\"\n.voice \"(c0/64(cb)x2)x2\"\n.notes "
                  "\"g9/1.\"") ==
        "542c010b001b0000000000"
        "8203840c83feff3a24362480108110ff"
        "0c030b030b030c030b030b03"
        "7fc08160ff");
  CHECK(
      events_of(".tune \"beats=3 c d e|(c/8)x6 c/2. |\"\n.rept 2\n.notes \"d |\"\n.endr").ends_with("3c903e903e90ff"));
}

TEST_CASE("notes may be set apart by tabs and no-break spaces") {
  CHECK(events_of(".tune \"c\td\u00A0e\u00A0\"") == events_of(".tune \"c d e\""));
}

TEST_CASE("a mistake in a tune does not upset the bar lines after it") {
  const std::string errors = assemble_text("kram", ".tune \"c x e f |\"\n.notes \"c d e f | c d e |\"").errors;
  CHECK(errors == Having{"test.asm:2:25: error: the bar before this line has 3 beats"});
  CHECK(errors == Having{"2 errors"});
}

TEST_CASE("a sheet is cut row by row, and its transparent pixels take a colour that it does not use") {
  const Scratch scratch;
  const Colour black{};
  const Colour red{255, 0, 0};
  const Colour clear{9, 9, 9, 100};
  const std::string png =
      scratch.write("s.png", encode_png({{4, 2}, {black, red, red, red, clear, black, red, black}}));
  CHECK(events_of(fmt::format("s: .sheet \"{}\", 2, 1\n.byte s.width, s.height, s.count", png)) ==
        "530200010004000100"
        "00e0e0e00100e000"
        "020104");
  CHECK(events_of(fmt::format(".sheet \"{}\", 4, 2, 224", png)) ==
        "53040002000100e000"
        "00e0e0e0e000e000");
}

TEST_CASE("with its palette a PNG shows its exact colours, and an indexed one keeps its indices") {
  const Scratch scratch;
  Bitmap odd = decode_png(contents_of(sprites_png()));
  for (Colour& colour : odd.pixels) colour.blue = static_cast<u8>(colour.blue / 2 + 7);
  for (const std::string& file : {sprites_png(), scratch.write("odd.png", encode_png(odd))}) {
    const Bitmap bitmap = decode_png(contents_of(file));
    on_card_machines([&](std::string_view machine) {
      const Driver driver(
          game_from(machine, "open_screen 48, 8\nuse_palette colours\nclear_screen 255\ndraw_sprite 0, 0, all, 0, 0",
                    fmt::format("colours: .palette \"{0}\"\nall: .sheet \"{0}\"", file)));
      const Bitmap expected = over({255, 255, 255}, bitmap);
      const Picture picture = driver.machine().draw();
      CHECK((picture.to_bitmap() == expected));
      if (file == sprites_png())
        CHECK(picture.at({40, 0}) == decode_indexed_png(contents_of(file)).value().first.at({40, 0}));
      driver.call("use_palette", {0});
      CHECK((driver.machine().draw().palette == rgb332_palette()));
    });
  }
}

TEST_CASE("a GIF has the colours that each of its pictures had") {
  const auto session = boot(game_from(
      "srisc", "open_screen 8, 8\nset_colour 0, 11, 22, 33\n.rept 9\nnext_frame\n.endr\nset_colour 0, 44, 55, 66"));
  History history(*session);
  run_frames(*session, 20);
  const std::string gif = hex_of(encode_recent_gif(*session, history));
  for (const char* first_colours : {"0b1621000055", "2c3742000055"})
    CHECK(gif.find(first_colours) != std::string::npos);
}

TEST_CASE("a picture that does not suit is refused with its name") {
  const Scratch scratch;
  Bitmap colourful{{257, 1}, {rgb332_palette().begin(), rgb332_palette().end()}};
  colourful.pixels.push_back({1, 2, 3, 0});
  const std::string full = scratch.write("full.png", encode_png(colourful));
  colourful.pixels.back().alpha = 255;
  const auto cases = std::to_array<std::array<std::string, 2>>({
      {".sheet \"" + sprites_png() + "\", 7, 8", "sprites.png: 48x8 pixels cannot be cut into sprites of 7x8"},
      {".sheet \"" + full + '"', "full.png: the picture uses all 256 colours"},
      {".palette \"" + scratch.write("more.png", encode_png(colourful)) + '"',
       "more.png: the picture has more than 256 colours"},
      {".sheet \"" + scratch.write("text.png", "hello") + '"', "text.png: not a PNG file"},
      {".palette \"" + scratch.write("cut.png", contents_of(sprites_png()).substr(0, 60)) + '"',
       "cut.png: the PNG file is damaged"},
      {fmt::format(".sheet \"{0}\"\n.palette \"{0}\"", sprites_png()), "move this above them"},
      {".rept 100000\n.palette \"" + sprites_png() + "\"\n.endr", "come to more than 128 MiB"},
  });
  for (const auto& [source, message] : cases) CHECK(assemble_text("srisc", source).errors == Having{message});
}

}  // namespace
}  // namespace curio
