// Tests the 316's keypad, screen and layout of code.

#include <algorithm>

#include "tests/support/checks.hpp"

namespace curio {
namespace {

std::optional<u32> polled_key(const InputEvent& event) {
  const auto session = boot("316", "STR 8000\nLDR 8000");
  run_frames(*session, 1);
  session->send(event);
  run_until(*session, 2);
  u32 code = 0;
  for (u32 bit = 0; bit < 4; ++bit) code |= session->machine().memory().unit(0x8001 + bit) << bit;
  return field_of(*session, "r") == 1 ? std::optional(code) : std::nullopt;
}

TEST_CASE("316: the keypad has sixteen keys, in either case, and ignores others") {
  for (const std::string_view keys : {" \n\b\tqwerasdfzxcv", " \n\x7F\tQWERASDFZXCV"}) {
    for (u32 code = 0; code < 16; ++code) CHECK(polled_key(InputEvent::type({keys[code]})) == code);
  }
  CHECK(polled_key(InputEvent::type("1p")) == std::nullopt);
  CHECK(polled_key(InputEvent::type("1pw")) == 5U);
  CHECK(polled_key(InputEvent::press(Button::Left)) == 8U);
}

TEST_CASE("316: a store of 1 to the keypad waits, and counts when a key comes") {
  const auto session = boot("316", "ORR 1\nSTR 8000\nSTR 6000");
  CHECK(run_frames(*session, 5) == Step::Block);
  CHECK(session->now().step == 1);
  session->send(InputEvent::type("v"));
  run_until(*session, 3);
  CHECK(session->now() == Moment{5, 3});
  CHECK(session->machine().draw().at({0, 0}) == 255);
}

TEST_CASE("316: the screen is 128 by 48 from 6000") {
  const Picture picture = boot("316", "NOP\n6081: 1\n77FF: 11")->machine().draw();
  CHECK(picture.size == Size{128, 48});
  CHECK(picture.at({1, 1}) == 255);
  CHECK(picture.at({127, 47}) == 255);
  CHECK(std::ranges::count(picture.pixels, 255) == 2);
}

TEST_CASE("316: opcodes are assembled upwards and operands downwards") {
  const auto session = boot("316", "@a: LDR 8001\n@b: JZ16 @b.16\nJZ3 @b.3");
  const auto bits = [&](u32 first, u32 count) {
    std::string text;
    for (u32 i = 0; i < count; ++i) text += std::to_string(session->machine().memory().unit(first + i));
    return text;
  };
  CHECK(bits(0, 12) == "100001110000");
  CHECK(bits(0xFFF0, 16) == "1000000000000001");
  CHECK(bits(0xFFE0, 16) == "1111111111110000");
  CHECK(bits(0xFFD0, 16) == "0000000000000011");
  CHECK(session->program()->rom.size() == 8192);
}

}  // namespace
}  // namespace curio
