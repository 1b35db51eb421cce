#include "tests/window/window_user.hpp"

namespace curio {
namespace {

TEST_CASE("Ctrl+L keeps the program, and no key of the launcher's reaches it") {
  WindowUser user;
  user.write("p.srisc.asm", echo_program);
  user.open("p.srisc.asm --record r");
  std::string typed = "kept";
  user.xdotool("type kept");
  for (const char* back : {"key Return", "key Escape", "key ctrl+l", "key Right Down Up Up F4 ctrl+r Return"}) {
    user.see(typed);
    user.xdotool("key ctrl+l");
    user.see("Resume p.srisc.asm");
    user.xdotool(back);
    user.see_gone("Resume p.srisc.asm");
    user.see("Running");
    user.xdotool("type o");
    typed += 'o';
  }
  user.see(typed);
  user.xdotool("key ctrl+l");
  user.see("Resume p.srisc.asm");
  REQUIRE(user.quit() == 0);
  CHECK(user.run("p.srisc.asm --headless --input r").out == typed);
  CHECK(user.read("r") != Having{"press"});
  CHECK(user.read("r") != Having{"release"});
}

TEST_CASE("the launcher warns before another program takes the waiting one's place, and can close it") {
  WindowUser user;
  user.open("nvp/notebook");
  user.xdotool("key ctrl+l");
  user.see("It waits where you left it");
  user.xdotool("key Right");
  user.see("This ends your run of");
  user.xdotool("key Return");
  user.see_title("srisc/ducks");
  user.see("Running");
  user.report("nvp/notebook --max-frames 1");  // Its disk is free again.
  user.xdotool("key ctrl+l");
  user.click("Close it");
  user.see_gone("Resume");
  CHECK(user.quit() == 0);
}

TEST_CASE("the recent files tell two games apart, and open a program with all its sources") {
  WindowUser user({1280, 1000});
  for (const std::string game : {"tanks", "boats"}) {
    user.write(game + "/main.c", "#include <stdio.h>\nconst char* name(void);\nint main(void) { puts(name()); }");
    user.write(game + "/name.c", fmt::format("const char* name(void) {{ return \"{} \" VERB; }}", game));
  }
  user.write("boats/curio.toml", "title = 'Boats'\ncontrols = 'Sail away'\ndefines = { VERB = '\"float\"' }");
  user.open("tanks/main.c tanks/name.c -DVERB=\"roll\"");
  user.see("tanks roll");
  user.see_title("tanks/main.c");
  user.xdotool("key ctrl+o");
  user.click("../");
  user.click("boats/");
  user.see("curio.toml");
  user.click("Open this folder");
  user.see("boats float");
  user.see_title("^Boats");
  user.write("boats/curio.toml", replaced(user.read("boats/curio.toml"), "'Boats'", "'Small Boats'"));
  user.see_title("Small Boats");
  user.see("Sail away");
  user.write("boats/name.c", "const char* name(void) { return \"boats sink\"; }");
  user.see("boats sink");
  user.xdotool("key ctrl+o");
  user.click("name.c");
  user.see_gone("Open this folder");
  user.write("boats/name.c", "const char* name(void) { return \"boats rise\"; }");
  user.see("boats rise");
  REQUIRE(user.quit() == 0);

  user.open("");
  user.xdotool("key Down Down Down Down Down");
  user.see("Small Boats");
  user.click("tanks");
  user.see("With 1 more source.");
  user.xdotool("key Return");
  user.see("tanks roll");
  CHECK(user.quit() == 0);
}

}  // namespace
}  // namespace curio
