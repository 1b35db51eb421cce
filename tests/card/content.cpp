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

TEST_CASE("a palette in text gives its colours in order, however it was saved") {
  const Scratch scratch;
  const auto bytes_of = [&](const std::string& name, const std::string& text) {
    return events_of(fmt::format("p: .palette \"{}\"\n.byte p.count", scratch.write(name, text)));
  };
  const std::string expected = "50011a2b3cffee0002";
  CHECK(bytes_of("a.hex", "1a2b3c\nffee00") == expected);
  CHECK(bytes_of("b.HEX", "\xEF\xBB\xBF; Dusk\r\n#1A2B3C \r\n\r\n#FFEE00\r\n") == expected);
  CHECK(bytes_of("c.gpl", "GIMP Palette\nName: Dusk\nColumns: 2\n#\n 26  43  60\tBl\xE5\n255 238   0\n") == expected);
  CHECK(bytes_of("d.gpl", "GIMP Palette\r\nChannels: RGBA\r\n26\t43\t60\t0\tUntitled\r\n255 238 0 255 Untitled\r\n") ==
        expected);
}

TEST_CASE("a mistake in a palette's text is named with its line") {
  const Scratch scratch;
  std::string many;
  for (int colour = 0; colour < 257; ++colour) many += "000000\n";
  const auto cases = std::to_array<std::array<std::string, 3>>({
      {"a.hex", "000000\nff000080\n",
       "a.hex: line 2: expected a colour of six hex digits, as in 1a2b3c, not 'ff000080'"},
      {"b.hex", many, "line 257: a palette has at most 256 colours"},
      {"c.gpl", "GIMP Palette\n1 2 256\n", "line 2: expected red, green and blue, each from 0 to 255, not '1 2 256'"},
      {"d.gpl", "GIMP Palette\n1 2\n", "line 2: expected red, green and blue"},
      {"e.gpl", "GIMP Palette\n", "the palette has no colours"},
  });
  for (const auto& [name, text, message] : cases)
    CHECK(assemble_text("kram", fmt::format(".palette \"{}\"", scratch.write(name, text))).errors == Having{message});
}

TEST_CASE("with a palette in text, repainting a pixel changes only that pixel") {
  const Scratch scratch;
  const std::string palette = scratch.write("p.hex", "0a0a0a\nff0000\nc81e32\n");
  const auto pixels_of = [&](Colour first) {
    const std::string png = scratch.write("s.png", encode_png({{3, 1}, {first, {255, 0, 0}, {200, 30, 50}}}));
    return events_of(fmt::format(".palette \"{}\"\n.sheet \"{}\"", palette, png)).substr(40);
  };
  CHECK(pixels_of({10, 10, 10}) == "000102");
  CHECK(pixels_of({200, 30, 50}) == "020102");
}

TEST_CASE("in edition 2 a sheet says how many columns it had, and may be blank") {
  const Scratch scratch;
  const std::string png = scratch.write("s.png", encode_png({{3, 1}, std::vector(3, Colour{255, 0, 0})}));
  CHECK(events_of(fmt::format("CURIO_EDITION = 2\n.sheet \"{}\", 1, 1", png)) == "470100010003000001e0e0e00300");
  CHECK(events_of("CURIO_EDITION = 2\nb: .blank_sheet 2, 1\n.byte b.width") == "530200010001000001000002");
  CHECK(events_of("CURIO_EDITION = 2\n.blank_sheet 1, 2, 7") == "5301000200010007000707");
  CHECK(assemble_text("kram", ".blank_sheet 2, 1").errors == Having{"'.blank_sheet' needs edition 2"});
  CHECK(events_of(".macro .blank_sheet\n.byte 5\n.endm\n.blank_sheet") == "05");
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
