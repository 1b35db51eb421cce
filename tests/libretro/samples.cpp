// Tests that samples sound in the libretro core as they do on the command line.

#include "tests/libretro/host.hpp"

namespace curio {
namespace {

TEST_CASE("the core plays a cartridge's samples as the command line does, also from a state") {
  CoreHost host;
  host.write("tones.ogg", contents_of(project_path("tests/samples/tones.ogg")));
  host.write("game.srisc.asm", R"(CURIO_EDITION = 2
.include "game"
loop_sample 0, tones, 80, 3
play_music song
again: next_frame
jump again
tones: .sample "tones.ogg"
song: .tune "sample=tones slide=5 c/16 g")");
  REQUIRE(host.run("export game.srisc.asm -o game.png").status == 0);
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
