// Runs the .play files that README.md describes: input scripts with checks in their comments.

#include <fmt/core.h>

#include "engine/base/text.hpp"
#include "engine/debug/inspection/debug_expression.hpp"
#include "engine/hardware/devices/console.hpp"
#include "engine/programs/loading/loading.hpp"
#include "engine/runtime/history/recording.hpp"
#include "engine/runtime/session/decoding.hpp"
#include "tests/support/random.hpp"
#include "tests/support/rig.hpp"
#include "tests/support/scratch.hpp"

namespace curio {
namespace {

u64 take_number(std::string_view& text) {
  const std::string_view word = take_until(text, " :");
  if (const std::optional<u64> number = parse_number(word)) return *number;
  throw Error("expected a number, not '{}'", word);
}

bool take_prefix(std::string_view& text, std::string_view prefix) {
  if (!text.starts_with(prefix)) return false;
  text.remove_prefix(prefix.size());
  return true;
}

class Play {
 public:
  void run(const Path& file) {
    const std::string text = contents_of(file);
    std::string_view rest = text;
    for (int number = 1; !rest.empty(); ++number) {
      std::string_view line = take_until(rest, "\n");
      try {
        const bool names_program = take_prefix(line, "# program: ");
        if (names_program) load(line);
        if (names_program || line == "# restart") switch_on(rest.substr(0, rest.find("# restart\n")));
        if (take_prefix(line, "# real time from: ")) real_time_from_ = take_number(line);
        if (take_prefix(line, "# at ")) check(line);
        if (line == "# survive") survive();
      } catch (const Error& error) {
        throw Error("{}:{}: {}", file.string(), number, error.what());
      }
    }
    if (checks_ == 0) throw Error("{}: there are no checks", file.string());
  }

 private:
  void load(std::string_view path) {
    program_ = load_program(test_catalog(), {std::string(path)});
    program_.image_file = scratch_ / "image";
    program_.saved_data_file = scratch_ / "saved";
    if (program_.type->has_option("disk")) program_.options.disk = scratch_ / "disk";
  }

  void switch_on(std::string_view script) {
    if (program_.type == nullptr) throw Error("no program has been named");
    session_.reset();
    if (scratch_.has("image")) program_.rom = scratch_.read("image");
    session_ = std::make_unique<Session>(std::make_shared<Program>(program_));
    play_script(*session_, parse_input_script(script, "the script"), "the script");
  }

  void run_to(Session& session, u64 frame) const {
    while (session.now().frame < frame && !session.machine().halted) {
      const u64 before = session.now().frame;
      const Step outcome = session.advance(unlimited);
      if (outcome == Step::Fault) throw Error("fault in frame {}: {}", before, fault_message(session));
      if (!waits(outcome) && session.now().frame != before && before >= real_time_from_) {
        throw Error("frame {} used up its budget", before);
      }
    }
  }

  /// Runs the program for a minute on random input, which must not make it fault.
  void survive() {
    Random random(1);
    const Scratch folder;
    Program program = program_;
    program.image_file = "/dev/null";
    program.saved_data_file.clear();
    if (!program.options.disk.empty()) program.options.disk = folder / "disk";
    std::unique_ptr<Session> session;
    for (u64 frame = 0; frame < 60 * frames_per_second; ++frame) {
      if (!session || session->machine().halted)
        session = std::make_unique<Session>(std::make_shared<Program>(program));
      while (random.one_in(3)) session->send(random.event(session->machine().screen_size()));
      run_to(*session, session->now().frame + 1);
    }
  }

  void check(std::string_view line) {
    const u64 frame = take_number(line);
    if (!session_ || frame < session_->now().frame) throw Error("checks must come in the order of their frames");
    run_to(*session_, frame);
    ++checks_;
    line = trim(line);
    const Machine& machine = session_->machine();
    if (take_prefix(line, "pixels ")) return check_pixels(line);
    if (take_prefix(line, "shows ")) return check_console(line, true);
    if (take_prefix(line, "lacks ")) return check_console(line, false);
    if (take_prefix(line, "printed ")) return check_printed(line);
    if (take_prefix(line, "value ")) {
      if (evaluate(line, {program_, machine, program_.map->labels}) == 0) throw Error("this is 0: {}", line);
    } else if (line != "halted") {
      throw Error("unknown check: {}", line);
    } else if (!machine.halted) {
      throw Error("the machine has not halted");
    }
  }

  void check_pixels(std::string_view line) const {
    const u64 colour = take_number(line);
    take_prefix(line, "in ");
    std::array<int, 4> box{};
    for (int& number : box) number = static_cast<int>(take_number(line));
    take_prefix(line, "are ");
    const size_t dots = line.find("..");
    const Picture picture = session_->machine().draw();
    if (!picture.size.contains({box[0] + box[2] - 1, box[1] + box[3] - 1}))
      throw Error("the rectangle leaves the screen");
    u64 count = 0;
    for (int i = 0; i < box[2] * box[3]; ++i)
      count += static_cast<u64>(picture.at({box[0] + i % box[2], box[1] + i / box[2]}) == colour);
    std::string_view least = line.substr(0, dots);
    std::string_view most = dots == std::string_view::npos ? line : line.substr(dots + 2);
    if (count < take_number(least) || count > take_number(most))
      throw Error("there are {} such pixels, not {}", count, line);
  }

  void check_console(std::string_view wanted, bool present) const {
    const Console* console = session_->machine().console();
    if (console == nullptr) throw Error("the console is not on the screen");
    std::string screen;
    for (int row = 0; row < Console::rows; ++row) screen += console->text(row) + '\n';
    if ((screen.find(wanted) != std::string::npos) != present) throw Error("the console shows:\n{}", screen);
  }

  void check_printed(std::string_view line) const {
    const std::string wanted = parse_input_script(fmt::format("0 type {}", line), "the text").journal.inputs[0][0].text;
    const size_t found = session_->effects().output.find(wanted);
    if (found == std::string::npos) throw Error("what was printed is: {}", printable(session_->effects().output));
    session_->effects().output.erase(0, found + wanted.size());
  }

  Scratch scratch_;
  Program program_;
  std::unique_ptr<Session> session_;
  u64 real_time_from_ = unlimited;
  int checks_ = 0;
};

}  // namespace
}  // namespace curio

int main(int count, char** arguments) {
  int failed = 0;
  for (const char* file : std::span(arguments + 1, arguments + count)) {
    try {
      curio::Play().run(file);
    } catch (const std::exception& error) {
      fmt::print("{}\n", error.what());
      ++failed;
    }
  }
  fmt::print("{} passed, {} failed\n", count - 1 - failed, failed);
  return failed == 0 ? 0 : 1;
}
