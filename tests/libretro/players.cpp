// Tests the core's four ports, and its keys by their place.

#include "tests/libretro/host.hpp"

namespace curio {
namespace {

u32 watched_register(const CoreHost& host, size_t index) { return load<u32>(&host.save_ram()[4 * index]); }

TEST_CASE("the core has four named pads, whose players join with a press") {
  CoreHost host;
  REQUIRE(host.load(project_path("tests/fixtures/players-1/watcher.srisc")));
  CHECK(host.descriptors.size() == 40);
  CHECK(host.descriptors.back() == fmt::format("3 {} Y", RETRO_DEVICE_ID_JOYPAD_Y));
  host.inputs[{RETRO_DEVICE_JOYPAD, RETRO_DEVICE_ID_JOYPAD_X}] = 1;
  host.other_pads[{2, RETRO_DEVICE_ID_JOYPAD_UP}] = host.other_pads[{3, RETRO_DEVICE_ID_JOYPAD_Y}] = 1;
  host.frames(2);
  CHECK(watched_register(host, 1) == 0x0000'0800);
  CHECK(watched_register(host, 2) == 0x1000'0001);
  CHECK(watched_register(host, 3) == 0b1101);

  std::string state(host.state_size(), '\0');
  REQUIRE(host.save(state));
  host.other_pads.clear();
  REQUIRE(host.restore(state));
  host.call<decltype(retro_set_controller_port_device)>("retro_set_controller_port_device", 3U,
                                                        unsigned{RETRO_DEVICE_NONE});
  host.frames(2);
  CHECK(watched_register(host, 2) == 0);
  CHECK(watched_register(host, 3) == 0b0101);
}

TEST_CASE("two players share the core's keyboard, and a tap between two frames is seen") {
  CoreHost host;
  REQUIRE(host.load(project_path("tests/fixtures/players-1/watcher.srisc")));
  host.frames(1);
  for (const unsigned key : {RETROK_UP, RETROK_c, RETROK_d, RETROK_f, RETROK_LSHIFT})
    host.inputs[{RETRO_DEVICE_KEYBOARD, key}] = 1;
  host.frames(2);
  CHECK(watched_register(host, 1) == 0x0018'0801);
  CHECK(watched_register(host, 3) == 0xC3);
  host.inputs.clear();
  host.key(true, RETROK_w, 'w', 0);
  host.key(false, RETROK_w, 0, 0);
  host.frames(3);
  CHECK(watched_register(host, 3) == 0x03);
  CHECK(watched_register(host, 4) == 1);
}

TEST_CASE("in the core, every port feeds a program that knows one pad, and the second player's keys do not") {
  CoreHost host;
  host.write("one.srisc.asm",
             ".include \"game\"\nagain: card_read r1, CARD_PAD\nsave_number 1, r1\nnext_frame\njump again");
  REQUIRE(host.run("asm one.srisc.asm -o one.srisc").status == 0);
  REQUIRE(host.load("one.srisc"));
  host.other_pads[{3, RETRO_DEVICE_ID_JOYPAD_B}] = host.inputs[{RETRO_DEVICE_KEYBOARD, RETROK_w}] = 1;
  host.frames(2);
  CHECK(watched_register(host, 1) == bit_of(Button::B));
}

}  // namespace
}  // namespace curio
