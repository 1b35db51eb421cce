// Tests players and keys on the command line: scripts for a game in C, and the stored files.

#include "tests/frontend/user.hpp"

namespace curio {
namespace {

TEST_CASE("a script plays four pads and keys in C, and its recording plays the same") {
  const User user;
  user.write("p.c", R"(#define CURIO_EDITION 2
#include <curio.h>
#include <stdio.h>
int main(void) {
  for (int frame = 0; frame < 6; ++frame, next_frame()) {
    for (int player = 1; player <= 4; ++player)
      putchar('0' + get_joined(player) + 2 * get_held_by(player, PAD_X) + 4 * get_pressed_by(player, PAD_X | PAD_Y));
    printf("%d%d%d ", get_key_held(KEY_W), get_key_pressed(KEY_W), get_held(PAD_Y));
  }
})");
  user.write("script", "1 press x 3\n1 keydown w\n2 join 2\n3 press y\n3 keyup w\n4 leave 3\n4 release y 1\n");
  const std::string expected = "1000000 1070110 1130100 5130001 1100000 1100000 ";
  CHECK(user.run("p.c --headless --input script --record recording").out == expected);
  CHECK(user.run("p.c --headless --input recording").out == expected);
}

TEST_CASE("a stored recording and a stored state of four players play as they did") {
  const User user;
  std::filesystem::copy(project_path("tests/fixtures/players-1"), user.folder);
  const nlohmann::json end = nlohmann::json::parse(user.read("watcher.json"));
  CHECK(end["registers"]["r1"] == 0x1000'0010);
  CHECK(user.report("watcher.srisc --input watcher.input") == end);
  CHECK(user.report("watcher.srisc --input watcher.input --load-state watcher.state") == end);
}

}  // namespace
}  // namespace curio
