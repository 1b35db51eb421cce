// Tests text in a sheet's font, proportional text, and the width of a text.

#include "engine/hardware/graphics/sheet.hpp"
#include "tests/card/driver.hpp"

namespace curio {
namespace {

/// A card with a font of three sprites of 4x2: a narrow one, a wide one, and one of two colours.
class Typist : public Driver {
 public:
  static constexpr i32 font = free_memory;
  static constexpr i32 characters = font + 0x100;
  static constexpr i32 words = font + 0x200;

  explicit Typist(std::string_view machine, u16 clear = '.') : Driver(machine) {
    call("set_edition", {2});
    call("open_screen", {16, 4, 0});
    write(font, Sheet::header({4, 2}, 3, clear) + ".1...1.." + "11111..1" + "23...3..");
    write(characters, std::string("IMé") + '\0');
    call("use_font", {font, characters});
  }

  /// Returns the screen's rows, with each colour as a character, once the text is drawn in the colour `#`.
  std::string shown(i32 x, const std::string& text, i32 style, i32 scale = 1) const {
    write(words, text + '\0');
    call("set_text_style", {scale, style});
    call("clear_screen", {' '});
    call("draw_text", {x, 0, words, '#'});
    const Picture picture = machine().draw();
    std::string rows;
    for (size_t index = 0; const u8 pixel : picture.pixels) {
      rows += static_cast<char>(pixel);
      if (++index % 16 == 0) rows = rows.substr(0, rows.find_last_not_of(' ') + 1) + '|';
    }
    return rows;
  }
  i32 last_width() const { return call("get_text_width", {words}); }
};

TEST_CASE("a sheet's sprites serve as characters, at a fixed pitch or proportional, in one colour or in their own") {
  on_card_machines([](std::string_view machine) {
    const Typist typist(machine);
    CHECK(typist.shown(0, "IMé\nM", 0) == " #  ######| #  #  # #|####|#  #|");
    CHECK(typist.last_width() == 12);
    CHECK(typist.shown(0, "Im ?é", TextStyle::Proportional) == "# ####     ##|# #  #      #|||");
    CHECK(typist.last_width() == 13);
    CHECK(typist.shown(8, "Ié", TextStyle::Proportional + TextStyle::OwnColours + TextStyle::Centred, 2) ==
          "    11  2233|    11  2233|    11    33|    11    33|");
    CHECK(typist.last_width() == 8);
    CHECK(typist.shown(16, "M", TextStyle::FromRight) == "            ####|            #  #|||");
  });
}

TEST_CASE("without a list, a font starts at the space, and without transparency its first pixel is the background") {
  const Typist typist("srisc", Painter::transparent);
  typist.call("use_font", {Typist::font, 0});
  CHECK(typist.shown(0, "!\"#\t!", 0) == "######|#  # #|||");
}

TEST_CASE("the width of a text in a built-in font is that of its ink, where that fills its cells") {
  const Typist typist("srisc");
  typist.call("use_font", {0, 0});
  CHECK(typist.shown(0, "", 0) == "||||");
  CHECK(typist.last_width() == 0);
  typist.shown(0, "H\nHéH", 0, 3);
  CHECK(typist.last_width() == 3 * 17);
  typist.shown(0, "HH", TextStyle::ConsoleFont);
  CHECK(typist.last_width() == 15);
  CHECK(typist.shown(0, "!H!", TextStyle::Proportional).starts_with("# #   # #|"));
  CHECK(typist.last_width() == 9);
}

TEST_CASE("a list with more characters than the font has sprites is a fault") {
  const Typist typist("srisc");
  typist.write(Typist::characters, std::string("ABCD") + '\0');
  CHECK(typist.attempt("use_font", {Typist::font, Typist::characters}) == Step::Fault);
  CHECK(typist.machine().fault_cause() == Having{"the font has 3 sprites for 4 characters"});
}

}  // namespace
}  // namespace curio
