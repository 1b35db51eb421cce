// Tests that a cartridge's id names what it saves in the libretro core.

#include "tests/libretro/host.hpp"

namespace curio {
namespace {

TEST_CASE("a cartridge with an id takes over its save RAM, and then finds its data under any name") {
  CoreHost host;
  host.write("count.srisc.asm", ".include \"game\"\nload_number r1, 0\naddi r1, r1, 1\nsave_number 0, r1\nhalt\n");
  const auto count_in = [&](const std::string& cartridge, const std::string& id, char in_save_ram) {
    REQUIRE(host.run(fmt::format("export count.srisc.asm -o {} --id {}", cartridge, id)).status == 0);
    REQUIRE(host.load(cartridge));
    host.save_ram()[0] = in_save_ram;
    host.frames(2);
    return host.save_ram()[0];
  };
  CHECK(count_in("first.png", "count", 7) == 8);
  CHECK(count_in("renamed.png", "count", 0) == 9);
  CHECK(count_in("first.png", "count", 8) == 10);
  CHECK(count_in("other.png", "other", 0) == 1);
  CHECK(host.read("count.curio-id-saved") == "\x0A");
}

}  // namespace
}  // namespace curio
