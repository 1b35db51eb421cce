// Tests the formats of cartridges and exported pages, with their labels and touch buttons.

#include "engine/programs/formats/cartridge.hpp"

#include "engine/programs/exporting/label.hpp"
#include "engine/programs/formats/page.hpp"
#include "tests/support/checks.hpp"

namespace curio {
namespace {

Cartridge small_cartridge(std::string_view machine = "nvp") {
  const MachineType& type = test_catalog().machine(machine);
  return {{&type, "rom", {.quirks = true, .clock = 6000}, true, std::nullopt, "Títle", "About", "{a} jumps"},
          {{fmt::format("game{}", type.source_suffixes[0]), "; main"}, {"art/hero.png", std::string("\0\1", 2)}}};
}

std::string png_of(const Cartridge& cartridge) { return encode_cartridge(cartridge, {{1, 1}, {Colour{1, 2, 3}}}); }

std::string refusal_of_png(std::string_view png) {
  return refusal_of([&] { decode_cartridge(png, all_machines()); });
}

std::string refusal_of_body(std::string_view body) {
  return refusal_of([&] { decode_cartridge_body(body, all_machines()); });
}

TEST_CASE("a cartridge is a PNG that gives back its game, its sources and their map") {
  on_every_machine([](std::string_view machine) {
    Cartridge cartridge = small_cartridge(machine);
    SourceMap map = *sample_program(machine).map;
    for (SourceFile& file : map.files) file.name = Path(file.name).filename();
    cartridge.map = std::make_shared<SourceMap>(map);
    const std::string png = png_of(cartridge);
    CHECK(decode_png(png).pixels == std::vector{Colour{1, 2, 3}});
    const Cartridge back = decode_cartridge(png, all_machines());
    CHECK(back.game.type->id == machine);
    CHECK(std::vector{back.game.rom, back.game.title, back.game.about, back.game.controls} ==
          std::vector<std::string>{"rom", "Títle", "About", "{a} jumps"});
    CHECK((back.game.unpaced && back.game.options.quirks && back.game.options.clock == 6000));
    CHECK((back.files == cartridge.files && back.map->symbols == map.symbols && back.map->labels == map.labels));
    CHECK(back.map->files[0].text == map.files[0].text);
    for (u32 line = 1; line < 20; ++line) CHECK(back.map->addresses_of({0, line}) == map.addresses_of({0, line}));
  });
}

TEST_CASE("a picture that has lost its game says how") {
  const std::string png = png_of(small_cartridge());
  CHECK(refusal_of_png(encode_png(decode_png(png))) == Having{"has stripped its data"});
  CHECK(refusal_of_png("\xFF\xD8\xFF\xE0 JFIF") == Having{"has converted it"});
  CHECK(refusal_of_png("") == Having{"empty"});
  const size_t start = png.find("cuRi") + 4;
  const size_t end = png.find("IEND") - 8;
  for (size_t at = start; at < end; ++at) {
    CHECK(refusal_of_png(png.substr(0, at)) == Having{"cut short"});
    std::string changed = png;
    changed[at] ^= 4;
    CHECK(refusal_of_png(changed) == Having{at < start + 4 ? "a newer Curio" : "checksum"});
  }
}

TEST_CASE("no source in a cartridge has a name that leads out of its folder") {
  for (const char* name : {"/etc/x", "../x", "a/../../x", ".bashrc", "a/.git/config", "a//b", "a/", "", "a\\..\\b",
                           "a\x1B[2J", "a\nb", "game.nvp.asm", "game.nvp.asm/b"}) {
    INFO(name);
    Cartridge cartridge = small_cartridge();
    cartridge.files[1].name = name;
    CHECK(refusal_of_body(encode_cartridge_body(cartridge)) == Having{"the cartridge has"});
  }
  Cartridge cartridge = small_cartridge();
  cartridge.map = std::make_shared<SourceMap>(SourceMap{.files = {{"/etc/hostname", {}, ""}}});
  CHECK(refusal_of_body(encode_cartridge_body(cartridge)) == Having{"its source map"});
}

TEST_CASE("a cartridge's options hold no path, and its text is printable") {
  std::string body = encode_cartridge_body(small_cartridge("retro11"));
  for (const char* option : {"files", "with", "with.0", "disk"}) put_entry(body, option, "/etc/hostname");
  const Game game = decode_cartridge_body(replaced(body, "About", "\x1B[2J\n"), all_machines()).game;
  CHECK((game.options.files.empty() && game.options.with.empty() && game.options.disk.empty() && !game.disk));
  CHECK(game.options.with_texts == std::vector<std::string>{"/etc/hostname"});
  CHECK(game.about == printable("\x1B[2J"));
  CHECK(refusal_of_body(replaced(body, "6000", "0000")) == Having{"its clock cannot be '0000'"});
  CHECK(refusal_of_body(replaced(body, "retro11", "retro99")) == Having{"'retro99', which this Curio lacks"});
}

TEST_CASE("sources keep their places beside each other, and tell no more of the host's folders") {
  const std::vector<Path> inputs{"src/game.nvp.asm", "src/../art/a.png", "src/parts/b.asm", "/home/me/secret/c.asm"};
  const auto names =
      carried_names(inputs, inputs[0].parent_path(), "/home/me/project/src", test_catalog().machine("nvp"));
  CHECK(std::vector{names.at(inputs[0]), names.at(inputs[1]), names.at(inputs[2]), names.at(inputs[3])} ==
        std::vector<std::string>{"src/game.nvp.asm", "art/a.png", "src/parts/b.asm", "elsewhere/3/c.asm"});
}

TEST_CASE("a label has one size, and shows its picture, for any title and any screen") {
  Game game = small_cartridge().game;
  const Colour green{1, 254, 1};
  const Size size = draw_label(game, {{1, 1}, {green}}).size;
  for (const std::string& title : {std::string(), repeated("W", 100), repeated("ab ", 33), std::string("日本語")}) {
    for (const Size screen : {Size{8, 8}, Size{800, 480}, Size{1, 2000}}) {
      game.title = title;
      const Bitmap label = draw_label(game, {screen, std::vector(screen.area(), green)});
      CHECK(label.size == size);
      CHECK(std::ranges::count(label.pixels, green) >= label_picture_size.height);
    }
  }
}

TEST_CASE("text in a page is neither markup nor a placeholder") {
  Game game = small_cartridge().game;
  game.title = "</title><b a='\"&{{script}}";
  const std::string page = build_page(
      game, {}, {}, [](std::string_view part) { return part == "page.html" ? "{{title}}|{{script}}" : "run()"; });
  CHECK(page == "&#60;/title&#62;&#60;b a=&#39;&#34;&#38;{{script}}|run()");
}

TEST_CASE("a page's buttons come from the line Touch buttons, or else from what the game reads and says") {
  Game game = small_cartridge().game;
  game.controls = "Arrows walk, {start} pauses. Right click flags.";
  CHECK(choose_touch_buttons(game, typing_bit | 0x10).shown == (typing_bit | 0x29F));
  game.touch_buttons = "{A},  {left} typing escape C";
  const TouchButtons listed = choose_touch_buttons(game, 0x7FF);
  CHECK((listed.shown == (typing_bit | 0x514) && listed.hidden == 0x2EB && listed.taps_to_type &&
         listed.warning.empty()));
  REQUIRE(listed.keys.size() == 2);
  CHECK((listed.keys[0].character == '\x1B' && listed.keys[1].label == "C" && listed.keys[1].character == 'c'));
  game.touch_buttons = "{a} jump";
  CHECK(choose_touch_buttons(game, 0x20).shown == 0x2AF);
  CHECK(choose_touch_buttons(game, 0).warning == Having{"'jump' is no button or key"});
  game.touch_buttons = "{a}M";
  CHECK(choose_touch_buttons(game, 0).warning == Having{"'{a}M' is no button or key"});
  game.touch_buttons = repeated("x ", 17);
  CHECK(choose_touch_buttons(game, 0).warning == Having{"over 16 keys"});
}

}  // namespace
}  // namespace curio
