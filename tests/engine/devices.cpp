// Tests the console and the keyboard's queue.

#include <algorithm>
#include <cmath>

#include "engine/hardware/devices/console.hpp"
#include "tests/support/checks.hpp"

namespace curio {
namespace {

struct Terminal {
  explicit Terminal(std::string_view text) { console.write(text); }
  State state;
  Console console{state};
};

TEST_CASE("the console moves its cursor and erases") {
  CHECK(Terminal("abc\rx\tt\b!").console.text(0) == "xbc     !");
  CHECK(Terminal("\x1B[3;4Hx\x1B[Ay\x1B[2Dz").console.text(1) == "   zy");
  CHECK(Terminal("abcdef\x1B[3G\x1B[K").console.text(0) == "ab");
  CHECK(Terminal("abc\x1B[2J\x1B[Hx").console.text(0) == "x");
  CHECK(Terminal("\x1B[999999;999999Hx").console.text(29) == repeated(" ", 99) + "x");
  CHECK(Terminal("a\x1B[?1049h\x1B[38;5;1mb").console.text(0) == "ab");
}

TEST_CASE("a sequence that the console does not support leaves no trace") {
  const auto as_plain = [](const std::string& sequence) {
    return Terminal(
               "\x1B"
               "7a" +
               sequence + "b")
               .console.draw() == Terminal("ab").console.draw();
  };
  // In these sequences, E stands for ESC.
  for (const char* sequence : {"E]0;title\a",
                               "E]8;;http://x/\xC3\234E\\",
                               "E]0;two\nlines\a",
                               "EPq\a#0E\\",
                               "E^pmE\\",
                               "E_Gi=1E\\",
                               "EXaE[2J\030bE\\",
                               "\xC2\2350;t\xC2\x9C",
                               "\xC2\2335i",
                               "\xC2\x85",
                               "E(B",
                               "E#8",
                               "E(c",
                               "E([",
                               "E%/G",
                               "E[2 J",
                               "E[1 q",
                               "E[!p",
                               "E[>4;2m",
                               "E[=25l",
                               "E[?25$l",
                               "E[2?J",
                               "E[25?l",
                               "E[2:1J",
                               "E[3J",
                               "E[7K",
                               "E[38:5:1m",
                               "E[38:2::1:7:31m",
                               "E[58;5;1m",
                               "E[58;2;1;7;31m",
                               "E[38;4;1;1;1;7m",
                               "E[2\x18",
                               "E[2\x1A",
                               "E]0;t\x18",
                               "EEE=",
                               "E[5\x7Fi",
                               "E[0;0;0;0;0;0;0;0;0;0;0;0;0;0;0;0;3;1m"}) {
    CHECK_MESSAGE(as_plain(replaced(sequence, "E", "\x1B")), printable(sequence));
  }
}

TEST_CASE("what the console supports still acts beside and inside what it does not") {
  const auto same = [](const char* text, const char* plain) {
    return Terminal(replaced(text, "E", "\x1B")).console.draw() ==
           Terminal(replaced(plain, "E", "\x1B")).console.draw();
  };
  CHECK(same("E[31;4:3;44mx", "E[31;44mx"));
  CHECK(same("E[?12;25l", "E[?25l"));
  CHECK(!same("E[?25l", ""));
  CHECK(same("aE[\n2Cb", "a\n  b"));
  CHECK(same("E]0;cut shortE[2Cb", "  b"));
  CHECK(same("E[1é", "é"));
  CHECK(
      same("a\xC2\x9B"
           "2Cb",
           "a  b"));
  CHECK(same("aE7bcE8x", "axcE[D"));
}

TEST_CASE("the console wraps only when more text comes") {
  CHECK(Terminal(repeated("x", 100) + "\ny").console.text(1) == "y");
  CHECK(Terminal(repeated("x", 100) + "y").console.text(1) == "y");
}

TEST_CASE("the console reads UTF-8, and marks what is not") {
  CHECK(Terminal("é─\xFFx\xC3y").console.text(0) == "é─�x�y");
  CHECK(glyph_of(U'é') != glyph_of(replacement_character));
  for (char32_t character = '!'; character <= '~'; ++character) CHECK(glyph_of(character) != glyph_of(character - 1));
}

TEST_CASE("the console draws in sixteen colours") {
  const Picture picture = Terminal("\x1B[31;44m█ \x1B[1m█\x1B[m█\x1B[7;92m ").console.draw();
  int x = 0;
  for (const int colour : {1, 4, 9, 7, 10}) CHECK(picture.at({8 * x++ + 4, 8}) == colour);
}

TEST_CASE("the console keeps a bounded scrollback") {
  Terminal terminal("");
  for (int line = 0; line < 5000; ++line) terminal.console.write(fmt::format("{}\n", line));
  CHECK(terminal.console.text(28) == "4999");
  CHECK(terminal.console.lines_above() == Console::scrollback);
  CHECK(terminal.console.text(-Console::scrollback) == "2971");
}

TEST_CASE("the console takes any bytes, and stays within its state's limits") {
  Terminal terminal("");
  Random random(2);
  for (int i = 0; i < 20'000; ++i) {
    terminal.console.write(random.one_in(3) ? random.bytes(1)
                                            : random.pick(std::array{"\x1B[", ";", "9", "H", "m", "J", "38;5", "\n",
                                                                     ":", "?", "\x1B]", "\x1B\\"}));
  }
  for (const Field& field : terminal.state.fields()) CHECK(field.get() <= field.limit);
}

TEST_CASE("keys wait in order, up to a limit") {
  State state;
  Input input(state);
  input.apply(InputEvent::type("ab" + std::string(Input::key_capacity, 'c')), {1, 1});
  CHECK(input.take_key() == 'a');
  input.apply(InputEvent::type("yz"), {1, 1});
  std::string rest;
  while (const std::optional<u8> key = input.take_key()) rest += static_cast<char>(*key);
  CHECK(rest.size() == Input::key_capacity);
  CHECK(rest.starts_with("bc"));
  CHECK(rest.ends_with("cy"));
}

}  // namespace
}  // namespace curio
