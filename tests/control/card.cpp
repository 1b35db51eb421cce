// The card under the Controller: who drew a pixel, watchpoints on commands, rates, sound, and reloading maps.
#include "tests/control/harness.hpp"

namespace curio {
namespace {

using command::Move;

constexpr std::string_view drawing_program = R"(.include "game"
        open_screen 32, 16
again:  clear_screen 3
first:  draw_sprite 4, 4, sprites, 0, 0
second: draw_sprite 4, 4, sprites, 0, 0
rest:   next_frame
        card_jump again
sprites: .byte 'S', 2, 0, 1, 0, 1, 0, 9, 0
pixels: .byte 9, 7
)";

TEST_CASE("a pixel's last write is the command that drew it, whether or not that changed it") {
  for (const char* name : {"p.kram.asm", "p.srisc.asm", "p.ngaro.asm"}) {
    INFO(std::string(name));
    ControllerHarness harness;
    harness.debug(name, drawing_program);
    for (const auto& [x, label] :
         {std::pair(5, "second+"), {4, "again+"}}) {  // The sprite's first pixel is transparent.
      for (int frame = 0; frame < 6; ++frame) harness.send_and_wait(Move::NextFrame);
      harness.send_and_wait(command::RunTo{static_cast<u32>(harness.value("rest"))});
      harness.send_and_wait(command::WhoDrew{{x, 4}});
      CHECK(harness.place() == Having{label});
    }
  }
}

TEST_CASE("watchpoints see what a command reads and writes, once for each command") {
  ControllerHarness harness;
  harness.debug("p.srisc.asm", drawing_program);
  harness.send(Breakpoint{.kind = Breakpoint::Kind::Read, .where = "pixels + 1"});
  harness.send(Breakpoint{
      .kind = Breakpoint::Kind::Write, .where = "SCREEN_MEMORY + 40 .. SCREEN_MEMORY + 100", .log_only = true});
  harness.send_and_wait(command::Resume{});
  CHECK(harness.view.reason == "Read of pixels+1");
  CHECK(harness.place() == Having{"first+"});
  REQUIRE(harness.view.debug->log.size() == 1);
  CHECK(harness.view.debug->log[0].text == Having{"Write to 0x3007a8"});
}

TEST_CASE("the rates count the pictures that a program finishes, and the budget that each takes") {
  // A frame has 1,000 steps, and the loop takes 5 for each round.
  for (const auto& [rounds, pictures, load] : {std::tuple(50, 60, 0.25), {500, 20, 2.5}}) {
    ControllerHarness harness;
    const std::string source = fmt::format(
        ".include \"game\"\nagain: loadi r1, {}\n.spin: count_down r1, .spin\nnext_frame\njump again", rounds);
    harness.send(command::Open{{.request = {harness.scratch.write("p.srisc.asm", source), "", {.clock = 60'000}}}});
    REQUIRE(harness.work_until([&] { return harness.view.now.frame > 130; }));
    CHECK(std::abs(harness.view.rates.pictures - pictures) < 1.5);
    CHECK(harness.view.rates.load == doctest::Approx(load).epsilon(0.02));
  }
}

TEST_CASE("a frame's sound is in the speaker's queue as the frame ends, and a pause takes it out") {
  ControllerHarness harness;
  harness.send(
      command::Open{{.request = {harness.scratch.write(
                         "p.srisc.asm", ".include \"game\"\nplay_note 0, 69, 0\nagain: next_frame\njump again")}}});
  const auto sounds = [&] {
    Samples samples{};
    harness.controller.sound().fill(samples);
    return samples[700] != 0;
  };
  REQUIRE(harness.work_until([&] { return harness.session().now().frame > 0; }));
  CHECK(harness.session().now().frame == 1);
  CHECK(harness.view.sounds);
  CHECK(sounds());
  harness.send_and_wait(command::Pause{});
  CHECK(!sounds());
}

TEST_CASE("saving a map or its tile set restarts the program") {
  ControllerHarness harness;
  harness.scratch.write("tiles.png", contents_of(project_path("roms/kram/new/sprites.png")));
  const auto save_map = [&](int tile) {
    harness.scratch.write(
        "map.tmj",
        fmt::format(R"({{"orientation": "orthogonal", "width": 1, "height": 1, "tilewidth": 8, "tileheight": 8,
      "tilesets": [{{"firstgid": 1, "source": "set.tsx"}}], "layers": [{{"type": "tilelayer", "data": [{}]}}]}})",
                    tile));
  };
  save_map(1);
  harness.scratch.write("set.tsx", R"(<tileset tilewidth="8" tileheight="8"><image source="tiles.png"/></tileset>)");
  harness.debug("p.srisc.asm", "jump $\nlevel: .map \"map.tmj\"");
  save_map(2);
  CHECK(harness.work_until([&] { return harness.value("[level + 12]") == 2; }));
  harness.scratch.write("set.tsx", "<tileset/>");
  REQUIRE(harness.work_until([&] { return !harness.view.source_errors.empty(); }));
  CHECK(harness.view.source_errors == Having{"the tile at 0, 0 is in no tile set"});
}

TEST_CASE("the first tutorial's last step does what it says") {
  const std::string page = contents_of(project_path("docs/tutorial.md"));
  const size_t start = page.rfind("```kram\n") + 8;
  const std::string source = page.substr(start, page.find("```", start) - start);
  const auto line_of = [&](std::string_view text) {
    return SourceLine{
        0,
        static_cast<u32>(std::count(source.begin(), source.begin() + static_cast<i64>(source.find(text)), '\n') + 1)};
  };
  ControllerHarness harness;
  harness.debug("p.kram.asm", source);
  const auto dot = [&] { return harness.view.picture->at({8, 8}); };
  harness.send(Breakpoint{.line = line_of("move:")});
  for (int stop = 0; stop < 2; ++stop) harness.send_and_wait(command::Resume{});
  CHECK(dot() == 2);
  for (int press = 0; press < 2; ++press) harness.send_and_wait(Move::StepOverLine);
  CHECK(harness.value("a") == 0xFC);
  CHECK(dot() == 0xFC);
  harness.send(command::RemoveBreakpoint{harness.view.debug->breakpoints.back().id});
  harness.send(Breakpoint{.line = line_of("steer PAD_UP")});
  harness.send_and_wait(command::Resume{});
  CHECK(dot() == 2);
  harness.send(command::Send{InputEvent::press(Button::Up)});
  harness.send_and_wait(command::Resume{});
  CHECK(harness.value("y") == 0x88);
  const u64 step = harness.view.now.step;
  harness.send_and_wait(Move::StepOverLine);
  CHECK(harness.value("y") == 0x78);
  CHECK(harness.view.now.step - step == 6);
}

}  // namespace
}  // namespace curio
