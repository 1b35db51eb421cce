// Tests of the files around a program in C: DATA and .incbin, encodings, paths from Windows, and recordings.

#include "tests/frontend/user.hpp"

namespace curio {
namespace {

TEST_CASE("DATA and an inline .incbin bring in files, which travel in a cartridge") {
  const User user;
  user.write("g/curio.toml", "edition = 2\nsources = ['*.c', 'src/*']");
  user.write("g/art/level.bin", std::string_view("\1\0\xFF", 3));
  user.write("g/empty", "");
  user.write("g/src/story.txt", "once");
  user.write("g/src/blob", "Z");
  user.write("g/data.h", "#include <curio.h>\nDATA(level, \"art/level.bin\");\nDATA(nothing, \"empty\");\n");
  user.write("g/src/story.cpp", R"(#include "../data.h"
DATA(story, "story.txt");
__asm__(".pushsection .rodata\nblob: .incbin \"blob\"\n.popsection");
extern const char blob[];
extern "C" bool is_whole() { return story_size == 4 && story[3] == 'e' && story[4] == 0 && level[0] == 1 && *blob == 'Z'; }
)");
  user.write("g/main.c", R"(#include "data.h"
bool is_whole(void);
int main(void) { return is_whole() && nothing_size == 0 && level[1] == 0 ? level_size + level[2] : -1; }
)");
  for (const std::string machine : {"srisc", "ngaro"})
    CHECK(user.report("g --machine " + machine, "", 1)["exit_code"] == 258);
  REQUIRE(user.run("export g -o g.png --max-frames 1").err == "");
  REQUIRE(user.run("new copy --from g.png").status == 0);
  CHECK(user.report("copy", "", 1)["exit_code"] == 258);

  std::filesystem::rename(user / "g/art", user / "g/Art");
  CHECK(user.run("g --headless").err == Having{"g/data.h:2:14: error: g/art/level.bin: cannot read"});
  std::filesystem::remove(user / "g/src/blob");
  CHECK(user.run("g --headless").err == Having{"note: there is no 'blob'"});
}

TEST_CASE("a name of edition 2 is free without it, and using it then says what to write") {
  const User user;
  user.write("own.c",
             "#include <curio.h>\nenum { DATA = 3 };\nint flush_disk(int n) { return n; }\nint main(void) { return "
             "flush_disk(DATA); }");
  CHECK(user.report("own.c", "", 1)["exit_code"] == 3);
  const Having advice{"needs edition 2: write 'edition = 2' in curio.toml, or '#define CURIO_EDITION 2' above"};
  const std::string data = "DATA(self, \"new.c\");\nint main(void) { return self[0]; }";
  for (const std::string& rest :
       {data, "#define CURIO_EDITION 2\n" + data, std::string("int main(void) { flush_disk(); }")}) {
    user.write("new.c", "#include <curio.h>\n" + rest);
    const std::string errors = user.run("new.c --headless").err;
    CHECK(errors.substr(0, errors.find('\n')) == advice);
  }
  user.write("new.c", "#define CURIO_EDITION 2\n#include <curio.h>\n" + data);
  CHECK(user.report("new.c", "", 1)["exit_code"] == '#');
  user.write("new.c", "#define CURIO_EDITION 2\n#include <curio.h>\nDATA(gone, \"gone\");\nint main(void) {}");
  CHECK(user.run("new.c --headless").err.find("edition") == std::string::npos);
}

TEST_CASE("text that is not UTF-8 gets a message that names its encoding") {
  const User user;
  user.write("old.h", "/* \xA9 1999 \" */\n#define GREEN \"gr\xFCn\" // \xFC\n");
  user.write("game.c", "// Gr\xFC\xDF\x65, it's \"here\n#include \"old.h\"\nint main(void) { return sizeof GREEN; }");
  Outcome outcome = user.run("asm game.c -o rom");
  CHECK(outcome.status == 0);
  CHECK(outcome.err.starts_with("old.h:2:18: warning: the byte 0xFC is not UTF-8"));
  CHECK(outcome.err == Having{"Latin-1"});
  CHECK(outcome.err.find("game.c") == std::string::npos);

  for (const std::string_view mark : {"\xFF\xFE", ""}) {
    std::string wide(mark);
    for (const char letter : repeated("enum { GREEN };\r\n", 200)) wide += {letter, '\0'};
    user.write("old.h", wide);
    outcome = user.run("asm game.c -o rom");
    CHECK(outcome.status == 1);
    CHECK(outcome.err.starts_with("old.h:1:1: error: this file is in UTF-16"));
    CHECK(std::ranges::count(outcome.err, '\n') == 3);
  }
}

TEST_CASE("a path with a backslash or in the wrong case names the file that is there") {
  const User user;
  user.write("g/Parts/Hero.h", "");
  user.write("g/Parts/hero.asm", "");
  user.write("g/Art/Tiles.png", contents_of(project_path("roms/c/new/sprites.png")));
  const auto errors_of = [&](const std::string& name, std::string_view text, const std::string& more = "") {
    user.write("g/" + name, text);
    const Outcome outcome = user.run("asm g/" + name + " -o rom" + more);
    CHECK(outcome.status == 1);
    return outcome.err;
  };
  CHECK(errors_of("a.c", "#include \"Parts\\Hero.h\"") ==
        Having{"did you mean 'Parts/Hero.h'? Write / between folders."});
  CHECK(errors_of("a.c", "#include <hero.H>", " -I g/Parts") ==
        Having{"did you mean 'Hero.h'? Upper and lower case count."});
  CHECK(errors_of("a.c", "#include <curio.h>\nSHEET(s, \"art/tiles.PNG\");") ==
        Having{"did you mean 'g/Art/Tiles.png'?"});
  CHECK(errors_of("a.srisc.asm", ".include \"parts\\\\HERO.asm\"") == Having{"did you mean 'g/Parts/hero.asm'?"});
  for (const std::string image : {"..\\\\art\\\\tiles.png", "C:\\\\Users\\\\me\\\\Tiles.png"}) {
    const std::string folder = image[0] == 'C' ? "Art" : "Parts";
    user.write("g/" + folder + "/level.tmj",
               R"({"orientation": "orthogonal", "width": 1, "height": 1, "tilewidth": 8, "tileheight": 8, "layers": [
                   {"type": "tilelayer", "name": "a", "width": 1, "height": 1, "data": [1]}],
                   "tilesets": [{"firstgid": 1, "tilewidth": 8, "tileheight": 8, "image": ")" +
                   image + "\"}]}");
    CHECK(errors_of("a.srisc.asm", ".map \"" + folder + "/level.tmj\"") == Having{"Art/Tiles.png'? Write / between"});
  }
}

TEST_CASE("a recording of C plays on its own ROM while the sources are unchanged") {
  const User user;
  user.write("g/main.c", R"(#include <curio.h>
#include "speed.h"
int main(void) {
  int sum = 0;
  for (const volatile char* time = __TIME__; get_frame() < 20; next_frame()) sum += time[7] * SPEED + get_held(PAD_A);
  return sum;
})");
  user.write("g/speed.h", "#define SPEED 1");
  user.write("play", "5 press a\n");
  const auto report_at = [&](const char* seconds, const std::string& arguments, int status = 1) {
    ::setenv("SOURCE_DATE_EPOCH", seconds, 1);
    nlohmann::json report = user.report(arguments, "", status);
    ::unsetenv("SOURCE_DATE_EPOCH");
    return report;
  };
  const auto recorded = report_at("1", "g --input play --record r.input");
  REQUIRE(recorded["exit_code"] == 20 * '1' + 15);
  std::filesystem::rename(user / "g", user / "moved");
  CHECK(report_at("2", "moved --input r.input") == recorded);
  CHECK(report_at("2", "moved --input r.input --break main.c:5", 0)["status"] == "breakpoint");

  // Other code stands for another compiler. A run that needs the source map keeps its own build.
  const auto unoptimised = report_at("1", "moved -O0 --input play --record r.input");
  CHECK(report_at("2", "moved --input r.input") == unoptimised);
  CHECK(user.run("moved --headless --input r.input").err == Having{"another build of these sources"});
  CHECK(report_at("2", "moved --input r.input --break main.c:5", 0)["status"] == "breakpoint");
  CHECK(report_at("2", "moved -Og --input r.input")["exit_code"] == 20 * '2' + 15);

  user.write("moved/speed.h", "#define SPEED 2");
  CHECK(report_at("2", "moved --input r.input")["exit_code"] == 40 * '2' + 15);
}

TEST_CASE("a recording from before the arithmetic unit plays at its old pace, on the saved data that it had") {
  const User user;
  for (const std::string name : {"slow.c", "slow.input"})
    user.write("g/" + name, contents_of(project_path("tests/fixtures/c-2/" + name)));
  user.write("save.srisc.asm", ".include \"game\"\nsave_number 0, 100\nhalt");
  user.report("save.srisc.asm --id slow");
  const auto recorded = nlohmann::json::parse(contents_of(project_path("tests/fixtures/c-2/slow.json")));
  for (const std::string program : {"g/slow.c", "g"}) {
    const auto report = user.report(program + " --id slow --input g/slow.input", "", 1);
    for (const char* field : {"frames", "status", "exit_code"}) CHECK(report[field] == recorded[field]);
  }
  CHECK(user.report("g --id slow", "", 1)["frames"] == 12);
}

TEST_CASE("a released recording of a cartridge plays to its last frame on a new build of the source") {
  const User user;
  user.write("game.c", contents_of(project_path("tests/fixtures/c-1/game.c")));
  for (const std::string machine : {"srisc", "nvp", "ngaro"}) {
    const auto fixture = [&](const char* suffix) {
      return contents_of(project_path("tests/fixtures/c-1/" + machine + suffix));
    };
    user.write("old.input", fixture(".input"));
    const auto recorded = nlohmann::json::parse(fixture(".json"));
    const Outcome outcome = user.run("game.c -DSTEPS=30 --headless --input old.input --report r --machine " + machine);
    const auto report = nlohmann::json::parse(user.read("r"));
    for (const char* field : {"frames", "status", "exit_code"})
      CHECK(report.value(field, nlohmann::json()) == recorded.value(field, nlohmann::json()));
  }
}

}  // namespace
}  // namespace curio
