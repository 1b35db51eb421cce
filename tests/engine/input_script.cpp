// Tests the reading and writing of input scripts.

#include "engine/runtime/session/input_script.hpp"

#include "tests/support/checks.hpp"

namespace curio {
namespace {

TEST_CASE("a script gives events by frame") {
  const auto inputs =
      parse_input_script(
          "# note\n\n30 press left\r\n0x10 type 2 # \\s\\x41\\n\\t\\b\\\\\n 20\tclick 400 240\n21 move 1 2", "s")
          .journal.inputs;
  CHECK(inputs.at(16) == std::vector{InputEvent::type("2 #  A\n\t\b\\")});
  CHECK(inputs.at(20) == std::vector{InputEvent::move({400, 240}), InputEvent::press(Button::MouseLeft)});
  CHECK(inputs.at(21) == std::vector{InputEvent::release(Button::MouseLeft), InputEvent::move({1, 2})});
  CHECK(inputs.at(30) == std::vector{InputEvent::press(Button::Left)});
}

TEST_CASE("a script names players and keys, and is written as it was read") {
  std::string script = "0 press x\n0 press y 4\n1 release y 4\n2 join 3\n3 leave 3\n";
  for (const NamedKey& key : named_keys) script += fmt::format("4 keydown {0}\n4 keyup {0}\n", key.name);
  const Journal journal = parse_input_script(script, "s").journal;
  CHECK(journal.inputs.at(0) == std::vector{InputEvent::press(Button::X), InputEvent::press(Button::Y, 3)});
  CHECK(encode_script_lines(journal, {.frames = 5}) == script);
  CHECK(parse_input_script("0 press A 1 # one\n0 keydown W\n0 keyup ,", "s").journal.inputs.at(0) ==
        std::vector{InputEvent::press(Button::A), InputEvent::key_down(26), InputEvent::key_up(54)});
}

TEST_CASE("a no-break space separates a script's words, and stays in its text") {
  const auto inputs =
      parse_input_script("\u00A010\u00A0press\u00A0 left\u00A0\n\u00A0\n11 type\u00A0a\u00A0b\n12 type \u00A0", "s")
          .journal.inputs;
  CHECK(inputs.at(10) == std::vector{InputEvent::press(Button::Left)});
  CHECK(inputs.at(11) == std::vector{InputEvent::type("a\u00A0b")});
  CHECK(inputs.at(12) == std::vector{InputEvent::type("\u00A0")});
  CHECK(refusal_of([] { parse_input_script("1 press\u200Ba", "s"); }) == Having{"'press<U+200B>a'"});
}

TEST_CASE("a mistake in a script is named with its line") {
  const auto refusal = [](const std::string& line) {
    return refusal_of([&] { parse_input_script("1 type a\n" + line, "s"); });
  };
  CHECK(refusal("type a") == Having{"s:2: expected a frame number"});
  CHECK(refusal("1 clik 1 2") == "s:2: unknown event 'clik'; did you mean 'click'?");
  CHECK(refusal("1 click 1") == "s:2: expected a y position");
  CHECK(refusal("1 move -1 2") == Having{"s:2: expected an x position from 0 to 65535"});
  CHECK(refusal("1 press fire") == Having{"s:2: unknown button 'fire'"});
  CHECK(refusal("1 press a b") == "s:2: unexpected 'b' after the event");
  CHECK(refusal("1 press a 5") == "s:2: expected a player from 1 to 4, not '5'");
  CHECK(refusal("1 release a 0") == "s:2: expected a player from 1 to 4, not '0'");
  CHECK(refusal("1 press mouse1 2") == "s:2: only player 1 has the mouse");
  CHECK(refusal("1 leave 1") == "s:2: expected a player from 2 to 4, not '1'");
  CHECK(refusal("1 keydown") == "s:2: expected a key");
  CHECK(refusal("1 keydown spce") == "s:2: unknown key 'spce'; did you mean 'space'?");
  CHECK(refusal("1 keyup control") == Having{"s:2: unknown key 'control'; there are a to z, 0 to 9, enter"});
  CHECK(refusal("1 type \\x4") == Having{"s:2: unknown escape"});
  CHECK(refusal("1 type \xE9") == Having{"s:2: the text is not UTF-8"});
}

TEST_CASE("any events survive being written as a script") {
  Random random(3);
  Journal journal;
  for (u64 frame = 0; frame < 500; ++frame)
    journal.inputs[frame] = {random.event({800, 480}), InputEvent::type(random.bytes(1 + random.below(4)))};
  CHECK(parse_input_script(encode_script_lines(journal, {.frames = 500}), "s").journal == journal);
}

}  // namespace
}  // namespace curio
