#include <cmath>

#include "engine/devices/console.hpp"
#include "engine/devices/tone.hpp"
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
                                            : random.pick(std::array{"\x1B[", ";", "9", "H", "m", "J", "38;5", "\n"}));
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

TEST_CASE("the tone has its pitch, and starts and ends without a click") {
  ToneGenerator generator;
  std::vector<float> samples(ToneGenerator::sample_rate);
  generator.fill(samples, 69, 1);
  int rises = 0;
  for (size_t i = 1; i < samples.size(); ++i) rises += samples[i - 1] < 0 && samples[i] >= 0 ? 1 : 0;
  CHECK(std::abs(rises - 440) <= 1);
  const float peak = std::ranges::max(samples);
  CHECK(peak > 0.05F);
  CHECK(std::abs(samples[2]) < peak / 10);

  generator.fill(samples, 0, 1);
  CHECK(*std::max_element(samples.begin(), samples.begin() + 110) > peak / 4);
  CHECK(std::abs(samples[ToneGenerator::sample_rate / 10]) < 1e-4F);
}

}  // namespace
}  // namespace curio
