// Text that is printed behind a screen: what reaches the terminal and the Log, and the way back to its moment.

#include "tests/control/harness.hpp"

namespace curio {
namespace {

/// This prints "early", opens a screen, and then prints a line in each frame, with the pad's state if that is not 0.
constexpr std::string_view printing_game = R"(.include "game"
.include "console"
start:  print "early\n"
        open_screen 16, 16
again:  print "frame "
        load r0, r5, -0xE0
        gosub print_number
        load r0, r5, -0xDC
        if_zero r0, done
        print " pressed"
done:   print "\n"
        next_frame
        jump again)";

class PrintingHarness : public ControllerHarness {
 public:
  explicit PrintingHarness(std::string_view source = printing_game, const std::string& name = "p.srisc.asm") {
    controller.on_hidden_text = [this](std::string_view text) { terminal += text; };
    send(command::ShowDebugger{});
    send(command::Open{{.request = {scratch.write(name, source)}, .debug = true}});
    REQUIRE(view.source_errors == "");
  }

  void run_frames(int count) {
    while (count-- > 0) send_and_wait(command::Move::NextFrame);
  }
  std::string log() const {
    std::string text;
    for (const LogLine& line : view.debug->log) text += line.text + '|';
    return text;
  }

  std::string terminal;
};

TEST_CASE("hidden text goes to the terminal and the log, once, and the log forgets a dropped future") {
  PrintingHarness harness;
  harness.run_frames(4);
  CHECK(harness.terminal == "early\nframe 0\nframe 1\nframe 2\nframe 3\n");
  CHECK(harness.log() == "early|frame 0|frame 1|frame 2|frame 3|");

  harness.terminal.clear();
  harness.send(command::Seek{1});
  harness.run_frames(4);
  CHECK(harness.terminal == "frame 4\n");
  CHECK(harness.log() == "early|frame 0|frame 1|frame 2|frame 3|frame 4|");

  harness.send(command::Seek{2});
  harness.send(command::Send{InputEvent::press(Button::A)});
  harness.run_frames(1);
  CHECK(harness.terminal == "frame 4\nframe 2 pressed\n");
  CHECK(harness.log() == "early|frame 0|frame 1|frame 2 pressed|");

  harness.send(command::Reset{});
  CHECK(harness.log() == "");
}

TEST_CASE("a line that was finished in a dropped future goes too") {
  Log log;
  log.add_printed("whole\nstarted", {0, 5});
  log.add_printed(" and finished\n", {1, 20});
  log.drop_after({1, 10});
  log.add_printed("new", {1, 12});
  REQUIRE(log.lines().size() == 2);
  CHECK(log.lines()[0].text == "whole");
  CHECK(log.lines()[1].text == "new");
}

TEST_CASE("a replay on new code fills the log, and prints nothing again") {
  PrintingHarness harness;
  harness.run_frames(3);
  harness.terminal.clear();
  const auto old = harness.view.program;
  harness.scratch.write("p.srisc.asm", replaced(std::string(printing_game), "frame \"", "picture \""));
  REQUIRE(harness.work_until([&] { return harness.view.program != old && is_stopped(harness.view.state); }));
  CHECK(harness.log() == "early|picture 0|picture 1|picture 2|");
  CHECK(harness.terminal == "");
  harness.run_frames(1);
  CHECK(harness.terminal == "picture 3\n");
}

TEST_CASE("a line of the log leads to the program's own line that printed it, also in the future") {
  PrintingHarness harness;
  harness.run_frames(4);
  for (const size_t index : {2U, 4U}) {
    harness.send_and_wait(command::GoTo{harness.view.debug->log.at(index).moment, "Printed", /*leaves_library=*/true});
    CHECK(harness.view.now.frame == index - 1);
    CHECK(harness.view.reason == "Printed");
    const u32 here = address_of(harness.session().machine().location());
    CHECK(harness.view.program->map->short_name_of(harness.view.program->map->code_at(here)->source) ==
          "p.srisc.asm:5");
  }
  CHECK(harness.failures == "");
}

TEST_CASE("breakpoints log between the printed lines, and not again after a rewind") {
  PrintingHarness harness;
  harness.send(Breakpoint{.where = "again", .log_only = true, .message = "at {frames}"});
  harness.run_frames(2);
  harness.send(command::Seek{0});
  harness.run_frames(2);
  CHECK(harness.log() == "early|at 0|frame 0|at 1|frame 1|");
}

TEST_CASE("text that shows on the console goes nowhere else") {
  PrintingHarness harness(R"(.include "game"
.include "console"
        print "seen\n"
        next_frame
        open_screen 16, 16
        print "hidden\n"
        open_screen 0, 0
        print "seen again\n"
        next_frame
        next_frame)");
  harness.run_frames(2);
  CHECK(harness.terminal == "hidden\n");
}

TEST_CASE("every machine with a card passes on what it prints behind the card's screen") {
  for (const auto& [name, source] : {
           std::pair("p.kram.asm",
                     ".include \"game\"\n.include \"print\"\nopen_screen 16, 16\nprint \"hi\"\nnext_frame"),
           {"p.nvp.asm", ".include \"game\"\n.include \"print\"\nopen_screen 16, 16\nsay \"hi\"\nnext_frame"},
           {"p.ngaro.asm",
            ".include \"game\"\nopen_screen 16, 16\nlit 0 lit 0 lit 'h' lit 1 lit 2 out wait\n"
            "lit 16 lit 0 lit 'i' lit 1 lit 2 out wait\nnext_frame"},
       }) {
    const std::string file = name;
    INFO(file);
    PrintingHarness harness(source, file);
    harness.run_frames(1);
    CHECK(harness.terminal == "hi");
    CHECK(harness.log() == "hi|");
  }
}

TEST_CASE("hidden text is plain, however it is cut into pieces") {
  const std::string_view bytes =
      "\x1B[31mred\x1B[0m \x1B]0;title\a\xC3\xA9\t\r\b\xC2\x9B"
      "2J\xFF%s\n";
  for (size_t size = 1; size <= bytes.size(); ++size) {
    std::string passed;
    HiddenText hidden([&](std::string_view text, Moment) { passed += text; });
    for (size_t at = 0; at < bytes.size(); at += size) hidden.print(bytes.substr(at, size), {}, /*is_hidden=*/true);
    CHECK(passed == "red \xC3\xA9\t\xEF\xBF\xBD%s\n");
  }
}

TEST_CASE("a flood is cut to whole lines with a note, and the log keeps its latest lines") {
  const std::string line = std::string(999, 'x') + '\n';
  std::string passed;
  HiddenText hidden([&](std::string_view text, Moment) { passed += text; });
  constexpr u64 frames = 200;
  for (u64 count = 0; count < 50 * frames; ++count) hidden.print(line, {count / 50, count}, /*is_hidden=*/true);
  CHECK(passed.size() > HiddenText::longest_burst);
  CHECK(passed.size() < HiddenText::longest_burst + frames * HiddenText::bytes_per_frame);
  CHECK(passed == Having{line + std::string(HiddenText::gap_line) + line});

  Log log;
  for (u64 step = 0; step < Log::most_lines + 7; ++step) log.add_printed(fmt::format("{}\n", step), {0, step});
  CHECK(log.lines().size() == Log::most_lines);
  CHECK(log.lines().front().text == "7");
  log.add_printed(line, {0, Log::most_lines + 7});
  CHECK(log.lines().back().text.size() == 999 - Log::longest_line);
}

}  // namespace
}  // namespace curio
