// Tests the Card panel's tabs for sound, in the real window.

#include "tests/window/window_user.hpp"

namespace curio {
namespace {

TEST_CASE("the Card panel shows the sample voices, and lists the tunes and samples") {
  WindowUser user;
  user.write("tones.ogg", contents_of(project_path("tests/samples/tones.ogg")));
  user.write("p.srisc.asm", R"(CURIO_EDITION = 2
.include "game"
loop_sample 3, hum, 80, -2
again: next_frame
jump again
hum: .sample "tones.ogg"
song: .tune "sample=hum c")");
  user.open("p.srisc.asm");
  user.xdotool("key F12");
  user.click("Card");
  user.see("hum loops at");
  user.click("Sounds");
  user.see("0.50 s, 8,016 bytes");
  user.see("song  tune, 1 voice");
  CHECK(user.quit() == 0);
}

}  // namespace
}  // namespace curio
