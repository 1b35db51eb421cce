// Tests the devices and images of the machines for Retro.

#include <algorithm>
#include <ctime>

#include "engine/hardware/devices/console.hpp"
#include "engine/runtime/history/history.hpp"
#include "engine/runtime/history/recording.hpp"
#include "engine/runtime/session/decoding.hpp"
#include "tests/support/checks.hpp"

namespace curio {
namespace {

Program retro_program(const std::string& body, Options options = {}, std::string_view machine = "retro11") {
  return program_from(machine, R"(
.macro tell value, port
        lit value lit port out lit 0 lit 0 out wait
.endm
.macro ask value, port
        tell value port lit port in
.endm
.macro name text
        jump .after
.text:  .string text
.after: lit .text
.endm
.macro open text, mode
        name text lit mode ask -1 4
.endm
)" + body + "\njump 5000000",
                      std::move(options));
}

std::unique_ptr<Session> retro_after(const Program& program) {
  auto session = boot(program);
  REQUIRE(run_frames(*session, 3) == Step::Halt);
  return session;
}

std::vector<i32> retro_stack(const std::string& body, Options options = {}) {
  return stack_of(*retro_after(retro_program(body, std::move(options))));
}

TEST_CASE("Retro: keys are read, and text is written at a cursor that scrolls") {
  for (const char* machine : {"retro10", "retro11"}) {
    const auto session = boot(retro_program(
        "ask 1 1 tell 1 2 lit 'x' tell 1 2 lit 8 tell 1 2\n.rept 30\nlit 10 tell 1 2\n.endr", {}, machine));
    CHECK(run_frames(*session, 2) == Step::Block);
    session->send(InputEvent::type("k"));
    CHECK(run_frames(*session, 1) == Step::Halt);
    CHECK(session->effects().output == "kx\b \b" + repeated("\n", 30));
    CHECK(session->machine().console()->text(-1) == "k");
  }
  CHECK(retro_after(retro_program("lit -1 tell 1 2"))->effects().output == "\x1B[2J\x1B[1;1H");
}

TEST_CASE("Retro: port 8 moves the cursor and sets colours") {
  const auto session =
      retro_after(retro_program("lit 3 lit 5 tell 1 8 lit 2 tell 2 8 lit 4 tell 3 8 lit 'x' tell 1 2"));
  CHECK(session->effects().output == "\x1B[3;5H\x1B[32m\x1B[44mx");
  CHECK(session->machine().console()->text(2) == "    x");
  CHECK(session->machine().draw().at({32, 32}) == 4);
}

TEST_CASE("Retro: queries describe the machine and hide the host's environment") {
  CHECK(retro_stack(".rept 7, i\nask -1-i 5\n.endr") == std::vector{1'000'000, -1, 800, 480, 4, 0, -1});
  CHECK(retro_stack(".rept 6, i\nask -11-i 5\n.endr") == std::vector{100, 30, 32, 0, -1, 1024});
  CHECK(retro_stack("ask -17 5").at(0) >= 1'048'576);
  CHECK(std::abs(retro_stack("ask -8 5").at(0) - std::time(nullptr)) < 3600);
  CHECK(retro_stack("lit 9 lit 500 ! lit 500 name \"PATH\" tell -10 5 lit 500 @") == std::vector{0});
  CHECK(retro_stack("tell -9 5 lit 1").empty());
}

TEST_CASE("Retro: the canvas draws and clips each shape") {
  const auto pixels = [](const std::string& shape) {
    const Picture picture = retro_after(retro_program("lit 4 tell 1 6 " + shape))->machine().draw();
    return std::ranges::count(picture.pixels, 1);
  };
  CHECK(pixels("lit 99 lit 99 tell 2 6") == 1);
  CHECK(pixels("lit 99 lit 99 lit 4 lit 5 tell 3 6") == 14);
  CHECK(pixels("lit 99 lit 99 lit 4 lit 5 tell 4 6") == 20);
  CHECK(pixels("lit 99 lit 470 lit 30 tell 5 6") == 10);
  CHECK(pixels("lit 780 lit 99 lit 30 tell 6 6") == 20);
  CHECK(pixels("lit 99 lit 99 lit 50 tell 7 6") == doctest::Approx(4 * 1.414 * 50).epsilon(0.12));
  CHECK(pixels("lit 99 lit 99 lit 50 tell 8 6") == doctest::Approx(3.1416 * 50 * 50).epsilon(0.03));
  CHECK(pixels("lit 99 lit 99 lit 0x7FFFFFFF tell 8 6") > 383'000);
  CHECK(pixels("lit 99 lit 99 lit 4 lit 5 tell 4 6 lit -1 tell 1 2") == 0);
}

TEST_CASE("Retro: port 7 gives the mouse") {
  const auto session = boot(retro_program("tell 1 7 tell 2 7"));
  session->send(InputEvent::move({5, 6}));
  session->send(InputEvent::press(Button::MouseLeft));
  run_frames(*session, 1);
  CHECK(stack_of(*session) == std::vector{5, 6, 1});
}

TEST_CASE("Retro: files given and included are read before the keyboard, and each ends with a 0") {
  const Scratch scratch;
  scratch.write("inner", "i");
  const auto session = boot(
      retro_program("ask 1 1 name \"inner\" tell 2 4\n.rept 7\nask 1 1\n.endr",
                    {.with = {scratch.write("first", "ab"), scratch.write("second", "c")}, .files = scratch.folder}));
  session->send(InputEvent::type("k"));
  run_frames(*session, 1);
  CHECK(stack_of(*session) == std::vector<i32>{'a', 'i', 0, 'b', 0, 'c', 0, 'k'});
}

TEST_CASE("Retro: files are written, appended to, changed, read and deleted") {
  const Scratch scratch;
  const Options options{.files = scratch.folder};
  CHECK(retro_stack("open \"f\" 1 lit 'a' lit 1 ask -3 4 lit 1 ask -4 4", options) == std::vector{1, 1, 0});
  retro_stack("lit 'b' open \"f\" 2 ask -3 4", options);
  CHECK(scratch.read("f") == "ab");
  retro_stack("lit 'c' open \"f\" 3 ask -3 4", options);
  CHECK(retro_stack("open \"f\" 0 ask -7 4 lit 1 lit 1 ask -6 4 lit 1 ask -2 4 lit 1 ask -5 4 lit 1 ask -2 4",
                    options) == std::vector<i32>{2, 0, 'b', 2, 0});
  CHECK(scratch.read("f") == "cb");
  CHECK(retro_stack("name \"f\" ask -8 4 name \"f\" ask -8 4 open \"f\" 0 open \"f\" 3", options) ==
        std::vector{-1, 0, 0, 0});
  CHECK(!scratch.has("f"));
}

TEST_CASE("Retro: a file that another instance writes can be read, but not written or deleted") {
  const Scratch scratch;
  scratch.write("f", "theirs");
  Locks other;
  const SharedLock lock = other.take(scratch / "f");
  const auto session = retro_after(
      retro_program(R"(open "f" 1 open "f" 2 open "f" 3 name "f" ask -8 4 open "f" 0)", {.files = scratch.folder}));
  CHECK(stack_of(*session) == std::vector{0, 0, 0, 0, 1});
  CHECK(session->effects().has_failed());
  CHECK(session->effects().notices.at(0).text == Having{"f: in use by another Curio"});
  CHECK(scratch.read("f") == "theirs");
}

TEST_CASE("Retro: no path leads out of the folder") {
  const Scratch scratch;
  const std::string secret = scratch.write("box2/secret", "s");
  scratch.write("box/inner/f", "f");
  std::filesystem::create_symlink(secret, scratch / "box/link");
  std::filesystem::create_symlink("../box2", scratch / "box/door");
  std::filesystem::create_symlink("../box2/new", scratch / "box/dangling");
  std::filesystem::create_symlink("inner/f", scratch / "box/inside");
  const Options options{.files = scratch / "box"};
  for (const std::string& name : std::vector<std::string>{"../box2/secret", "inner/../../box2/secret", secret, "link",
                                                          "door/secret", "door/new", "dangling", "../box/inner/f"}) {
    INFO(name);
    const auto session = retro_after(retro_program(
        fmt::format(".rept 4, mode\nopen \"{0}\" mode\n.endr\nname \"{0}\" ask -8 4 name \"{0}\" tell 2 4", name),
        options));
    CHECK(stack_of(*session) == std::vector{0, 0, 0, 0, 0});
    CHECK(field_of(*session, "includes.size") == 0);
    CHECK(session->effects().notices.at(0).text == Having{"it leads out of the folder"});
  }
  CHECK(scratch.read("box2/secret") == "s");
  CHECK(!scratch.has("box2/new"));
  CHECK(retro_stack("open \"inside\" 0 open \"inner/../inner/f\" 0 open \"inner\" 0", options) == std::vector{1, 2, 0});
}

TEST_CASE("Retro: without --files, the image's folder may only be read") {
  const Scratch scratch;
  scratch.write("f", "kept");
  Program program = retro_program(".rept 4, mode\nopen \"f\" mode\n.endr\nname \"f\" ask -8 4 lit 'x' lit 1 ask -3 4");
  program.folder = scratch.folder;
  CHECK(stack_of(*retro_after(program)) == std::vector{1, 0, 0, 0, 0, 0});
  CHECK(scratch.read("f") == "kept");
}

TEST_CASE("Retro: bad handles fail without harm") {
  for (const int handle : {0, 1, 8, -1, 0x7FFFFFFF}) {
    CHECK(retro_stack(fmt::format("lit {0} ask -2 4 lit 1 lit {0} ask -3 4 lit {0} ask -4 4 lit {0} ask -5 4 lit 0 lit "
                                  "{0} ask -6 4 lit {0} ask -7 4",
                                  handle)) == std::vector{0, 0, -1, -1, -1, 0});
  }
  const auto session = boot(retro_program("tell -1 4"));
  CHECK(run_frames(*session, 1) == Step::Fault);
  CHECK(fault_message(*session) == Having{"underflow"});
}

TEST_CASE("Retro: running again hears the same files and writes nothing twice") {
  const Scratch scratch;
  scratch.write("in", "1");
  const Program program =
      retro_program(R"(open "in" 0 ask -2 4 dup open "out" 2 ask -3 4 ask -8 5)", {.files = scratch.folder});
  const auto session = boot(program);
  History history(*session);
  run_frames(*session, 1);
  const std::string end = digest_of(session->machine());
  scratch.write("in", "2");
  history.seek({});
  run_frames(*session, 1);
  CHECK(digest_of(session->machine()) == end);
  CHECK(scratch.read("out") == "1");

  const auto played = boot(program);
  play_script(*played, parse_input_script(encode_recording(*session, Status::Halted), "r"), "r");
  run_frames(*played, 1);
  CHECK(digest_of(played->machine()) == end);
}

TEST_CASE("Retro: an image's way of printing tells its machine, and other cell widths are refused") {
  const Scratch scratch;
  const auto machine_of = [&](const std::string& image) {
    return load_program(test_catalog(), {scratch.write("retroImage", image)}).type->id;
  };
  const auto image = [](std::string_view machine, const std::string& word) {
    return program_from(machine, "jump 2\n" + word + " return").rom;
  };
  CHECK(machine_of(image("ngaro", "nop lit 9 @ lit 1 lit 2 out call 2")) == "ngaro");
  CHECK(machine_of(image("retro10", "nop lit 1 lit 2 out call 2")) == "retro10");
  CHECK(machine_of(image("retro11", "nop lit 1 lit 2 out\n.word 40\n")) == "retro11");
  for (const size_t width : {2U, 8U}) {
    std::string other(width * 40, '\0');
    other[0] = 8;
    other[width] = 30;
    CHECK(refusal_of([&] { machine_of(other); }) ==
          Having{fmt::format("retroImage: this is a {}-bit Retro image", 8 * width)});
    for (const char* machine : {"retro10", "retro11"}) {
      CHECK(refusal_of([&] {
              load_program(test_catalog(), {scratch.write("image", other), machine});
            }) == Having{fmt::format("image: this is a {}-bit Retro image", 8 * width)});
    }
  }
}

TEST_CASE("Retro: a source runs even if its cells look like those of another width") {
  const Scratch scratch;
  for (const char* name : {"a.retro10.asm", "a.retro11.asm"}) {
    for (const char* source : {"main: jump main\n.word 2, 0, 0, 0", ".word 0x20008, 0"}) {
      const auto session = boot(load_program(test_catalog(), {scratch.write(name, source)}));
      CHECK(session->machine().memory().unit(0) % 0x10000 == 8);
    }
  }
}

TEST_CASE("Retro: a dictionary in memory names its words") {
  const auto session = boot("retro11", R"(jump 100
    .word newest
    .set link, 0
    .macro word text, address
      .set previous, link
      .set link, $
      .word previous, 0, address
      .string text
    .endm
    word "one" 101 word "two" 102 word "1+" 103 word "four" 104
    newest = link)");
  CHECK(session->machine().labels_in_memory() == Labels{{101, "one"}, {102, "two"}, {103, "1+"}, {104, "four"}});
  session->edit({"memory", 3, 3});  // A link to itself.
  CHECK(session->machine().labels_in_memory().empty());
}

}  // namespace
}  // namespace curio
