// Tests that samples sound in the libretro core as they do on the command line.

#include "tests/libretro/host.hpp"

namespace curio {
namespace {

TEST_CASE("the core plays a cartridge's samples as the command line does, also from a state") {
  CoreHost host;
  for (const std::string name : {"tones.ogg", "tones.srisc.asm"})
    host.write(name, contents_of(project_path("tests/samples/" + name)));
  REQUIRE(host.run("export tones.srisc.asm -o game.png").status == 0);
  host.report("game.png --max-frames 30 --audio all.wav");
  REQUIRE(host.load("game.png"));
  host.frames(10);
  std::string state(host.state_size(), '?');
  REQUIRE(host.save(state));
  const size_t heard = host.sound.size();
  host.frames(7);
  host.sound.resize(heard);
  REQUIRE(host.restore(state));
  host.frames(20);
  CHECK(host.sound.find_first_not_of('\0') < 100);
  CHECK((host.sound == host.read("all.wav").substr(44)));
}

}  // namespace
}  // namespace curio
