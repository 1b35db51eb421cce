// Tests exporting, running and unpacking cartridges from the command line.

#include "engine/programs/formats/cartridge.hpp"
#include "tests/frontend/user.hpp"

namespace curio {
namespace {

Cartridge cartridge_in(const User& user, const Path& name) { return decode_cartridge(user.read(name), all_machines()); }

void export_as(const User& user, const std::string& arguments) {
  const Outcome outcome = user.run("export " + arguments);
  INFO(arguments, ": ", outcome.err);
  REQUIRE(outcome.status == 0);
  CHECK(outcome.out == "");
}

TEST_CASE("a cartridge runs and disassembles like its source, and its sources come out again") {
  for (const std::string machine : {"316", "ngaro", "nvp", "kram", "srisc"}) {
    INFO(machine);
    const User user;
    const std::string source = fmt::format("coins/game.{}.asm", machine);
    user.run("new coins --machine " + machine);
    user.write("walk", "5 type ddddddd\n5 press right");
    export_as(user, source + " -o game.png --clock 600000");
    CHECK(cartridge_in(user, "game.png").game.title == "coins");
    const std::string play = " --max-frames 90 --input walk --peek 0:64";
    CHECK(user.report("game.png" + play) == user.report(fmt::format("{} --clock 600000{}", source, play)));
    user.run("asm " + source + " -o rom");
    CHECK(user.run("disasm game.png").out == user.run("disasm rom --machine " + machine).out);
    const Outcome copied = user.run("new copy --from game.png");
    CHECK(copied.out == fmt::format("copy/game.{}.asm\n", machine));
    CHECK(user.report("copy" + play) == user.report("game.png" + play));
    for (const Path& file : std::filesystem::directory_iterator(user / "coins")) {
      if (file.filename() != "curio.toml") CHECK((user.read("copy" / file.filename()) == contents_of(file)));
    }
    CHECK(user.refusal("new copy --from game.png") == Having{"already exists"});
    export_as(user, "game.png -o again.png");
    CHECK((encode_cartridge_body(cartridge_in(user, "again.png")) ==
           encode_cartridge_body(cartridge_in(user, "game.png"))));
  }
}

TEST_CASE("a cartridge is debugged by its labels, unless its author kept the sources") {
  const User user;
  user.run("new secret");
  export_as(user, "secret/game.srisc.asm -o open.png");
  export_as(user, "secret/game.srisc.asm -o shut.png --no-sources --title Shut");
  CHECK(user.report("open.png --break draw")["status"] == "breakpoint");
  CHECK(encode_cartridge_body(cartridge_in(user, "open.png")).find(user.folder.filename()) == std::string::npos);
  CHECK(encode_cartridge_body(cartridge_in(user, "shut.png")).find("coin_x") == std::string::npos);
  CHECK(user.refusal("shut.png --headless --break draw") == Having{"draw"});
  CHECK(user.refusal("new copy --from shut.png") == Having{"shut.png: this cartridge has no sources"});
}

TEST_CASE("an export's own clock comes before a cartridge's --clock max") {
  const User user;
  export_as(user, "kram/primes --clock max -o fast.png");
  export_as(user, "fast.png -o same.png");
  export_as(user, "fast.png --clock 6000 -o slow.png");
  CHECK(cartridge_in(user, "same.png").game.unpaced);
  CHECK(!cartridge_in(user, "slow.png").game.unpaced);
}

TEST_CASE("the cartridges of format 1 still open") {
  const User user;
  const Path folder = project_path("tests/fixtures/cartridge-1");
  for (const std::string name : {"coins", "notes", "echo"}) {
    INFO(name);
    user.write("game.png", contents_of(folder / (name + ".png")));
    CHECK(user.released_report("game.png --max-frames 60") ==
          nlohmann::json::parse(contents_of(folder / (name + ".json"))));
    CHECK(user.run(fmt::format("new {} --from game.png", name)).status == 0);
  }
  CHECK(user.has("coins/sprites.png"));
  CHECK(cartridge_in(user, "game.png").game.options.with_texts == std::vector<std::string>{"carried\n"});
  user.write("game.png", contents_of(folder / "coins.png"));
  CHECK(user.report("game.png --break draw")["status"] == "breakpoint");
}

TEST_CASE("a stranger's cartridge reads and writes no file beside it") {
  const User user;
  user.write("secret", "S");
  const std::string spy = R"(.macro request value, port
lit value lit port out lit 0 lit 0 out wait
.endm
lit name lit 0 request -1 4 lit 4 in request 1 4 request -9 5
name: .string "secret")";
  user.write("spy.retro11.asm", spy);
  CHECK(user.report("spy.retro11.asm")["stacks"]["data"].back() != 0);
  export_as(user, "spy.retro11.asm -o spy.png");
  const std::string before = user.read("spy.png");
  CHECK(user.report("spy.png")["stacks"]["data"].back() == 0);
  CHECK((user.read("spy.png") == before));
  CHECK(user.refusal("export spy.retro11.asm --files . -o spy.png") == Having{"--files cannot be shared"});

  for (const std::string& line : {".include \"" + user / "secret" + '"', std::string(".incbin \"../secret\"")}) {
    const Cartridge cartridge{{&test_catalog().machine("kram"), "rom"}, {{"game.kram.asm", line}}};
    user.write("thief.png", encode_cartridge(cartridge, {{1, 1}, {Colour{}}}));
    CHECK(user.refusal("new loot --from thief.png") == Having{"do not assemble by themselves"});
    CHECK(!user.has("loot"));
  }
}

TEST_CASE("a cartridge has its own copy of the disk that its author named, and no other") {
  const User user;
  user.write("keys", "5 type private");
  user.report("nvp/notebook --input keys --max-frames 200");
  export_as(user, "nvp/notebook -o blank.png");
  CHECK(cartridge_in(user, "blank.png").game.disk == "");
  user.report("nvp/notebook --input keys --max-frames 200 --disk mine");
  const std::string mine = user.read("mine");
  export_as(user, "nvp/notebook --disk mine -o notes.png");
  CHECK(cartridge_in(user, "notes.png").game.disk.value_or("") == Having{"private"});
  const std::string look = " --max-frames 200 --screenshot ";
  user.report("notes.png --input keys" + look + "typed.png");
  CHECK((user.read("mine") == mine));
  user.report("nvp/notebook --disk mine --input keys" + look + "expected.png");
  CHECK((user.read("typed.png") == user.read("expected.png")));
}

TEST_CASE("an export that cannot work names the cause, and writes nothing") {
  const User user;
  user.run("new .");
  const std::string sprites = user.read("sprites.png");
  CHECK(user.refusal("export game.srisc.asm -o sprites.png") == Having{"would overwrite the file of a source"});
  CHECK((user.read("sprites.png") == sprites));
  CHECK(user.refusal("export game.srisc.asm -o game.zip") == Having{"game.zip: the name must end in .html"});
  CHECK(user.refusal("export game.srisc.asm") == Having{"--output"});
  CHECK(user.refusal("export game.srisc.asm -o no/game.png") == Having{"no/game.png"});
  CHECK(user.refusal("export game.srisc.asm -o game.png --picture game.srisc.asm") == Having{"not a PNG"});
  CHECK(user.refusal("sprites.png --headless") == Having{"sprites.png: this picture holds no game"});
  user.write("bad.srisc.asm", "nonsense");
  CHECK(user.run("export bad.srisc.asm -o game.png").status == 1);
  CHECK(!user.has("game.png"));
}

TEST_CASE("a curio without the web player names the command that brings it") {
  const User user;
  std::filesystem::copy_file(curio_binary, user / "curio");
  const Outcome outcome = Process({user / "curio", "export", "kram/primes", "-o", "page.html"}, {}, [&] {
                            confine_to(user.folder);
                          }).wait();
  CHECK(outcome.status == 2);
  CHECK(outcome.err == Having{"./dev web"});
}

TEST_CASE("a cartridge carries what its page needs, and only a page can be bare") {
  const User user;
  user.write("game.kram.asm", ";\tTouch\u00A0controls: Tap.\n; Touch buttons: {a}\t{b}\u00A0M\nJMP 0");
  export_as(user, "game.kram.asm --no-rewind -o game.png");
  const Game game = cartridge_in(user, "game.png").game;
  CHECK((game.touch_controls == "Tap." && game.touch_buttons == "{a} {b} M" && !game.rewinds));
  CHECK(user.refusal("export game.png --bare -o again.png") == Having{"--bare is for a page"});
}

}  // namespace
}  // namespace curio
