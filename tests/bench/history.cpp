// Measures history, the replay after an edit, and the use of memory, under the Controller that the window uses.
#include "engine/programs/loading/source_writing.hpp"
#include "tests/bench/fast_forward.hpp"
#include "tests/support/random.hpp"

namespace curio::bench {
namespace {

/// Returns the share of a second of unpaced running that goes into snapshots.
double history_share(const Path& rom, Engine engine) {
  const auto session = boot(load_program(test_catalog(), request_for(rom, engine)));
  History history(*session);
  double running = 0;
  double keeping = 0;
  while (running < 1) {
    const std::chrono::duration<double> spent(seconds_for([&] { session->advance(unlimited); }));
    running += spent.count();
    keeping += seconds_for([&] { history.ran(std::chrono::duration_cast<Clock::duration>(spent)); });
  }
  return keeping / (running + keeping);
}

/// Plays a bundled program with random input, a few events a second.
void play(FastForwardController& controller, Random& random, u64 frames) {
  const Session& session = controller.settled_timeline()->session();
  controller.handle(command::Resume{});
  for (const u64 end = session.now().frame + frames; session.now().frame < end && is_running(controller.state());) {
    if (random.one_in(6)) controller.handle(command::Send{random.event(session.machine().screen_size())});
    controller.work_at_once();
  }
  controller.handle(command::Pause{});
}

/// Plays as a person would, who starts the game and never pauses it.
void steer(FastForwardController& controller, Random& random, u64 frames) {
  constexpr std::array buttons{Button::Left, Button::Right, Button::A};
  const Session& session = controller.settled_timeline()->session();
  for (Button button = Button::Start; session.now().frame < frames && is_running(controller.state());
       button = buttons[random.below(buttons.size())]) {
    for (const InputEvent& event : {InputEvent::press(button), InputEvent::release(button)}) {
      for (const u64 end = session.now().frame + 5; session.now().frame < end && is_running(controller.state());)
        controller.work_at_once();
      controller.handle(command::Send{event});
    }
  }
  controller.handle(command::Pause{});
}

u64 resident_megabytes() {
  const std::string status = contents_of("/proc/self/statm");
  std::string_view rest = status;
  take_until(rest, " ");
  return parse_number(take_until(rest, " ")).value_or(0) * Region::page_size / 1'000'000;
}

}  // namespace

void history() {
  fmt::print("\nTime spent on history      interpreter  translator\n");
  for (const Path& rom : benchmark_roms()) {
    const auto cost = [&](Engine engine) { return 100 * history_share(rom, engine); };
    fmt::print("{:<26} {:10.1f}% {:10.1f}%\n", rom.filename().string(), cost(Engine::Interpreter), cost(Engine::Auto));
  }
  fmt::print("\nTen minutes of play   history MB  reaches back s  slowest seek ms  slowest step back ms\n");
  for (const char* name : {"316/snake", "ngaro/breakout", "nvp/plasma", "kram/tower", "srisc/blocks"}) {
    Random random(1);
    FastForwardController controller;
    controller.open(launch_of(name));
    play(controller, random, 600 * frames_per_second);
    Timeline& timeline = *controller.settled_timeline();
    const size_t size = timeline.history().size();
    const u64 frames = timeline.session().now().frame - timeline.history().first().frame;
    const auto time_of = [&](const Command& command) {
      return 1000 * seconds_for([&] {
               controller.handle(command);
               controller.work_until_stopped();
             });
    };
    controller.handle(command::ShowDebugger{});
    double seek = 0;
    double step_back = 0;
    for (int round = 0; round < 50; ++round) {
      seek = std::max(seek, time_of(command::Seek{1 + random.below(frames)}));
      step_back = std::max(step_back, time_of(command::Move::StepBack));
    }
    fmt::print("{:<21} {:10.1f} {:15} {:16.1f} {:21.1f}\n", name, static_cast<double>(size) / 1e6,
               frames / frames_per_second, seek, step_back);
  }
}

void editing() {
  fmt::print("\nTwo minutes of play        steps  from the save to the same frame, ms\n");
  for (const char* name : {"ngaro/breakout", "nvp/plasma", "kram/tower", "srisc/blocks"}) {
    const Scratch scratch;
    const Catalog& catalog = test_catalog();
    const Path source = write_new_files(
        catalog.files_of(*std::ranges::find(catalog.programs, name, &BundledProgram::name)), scratch.folder);
    Random random(1);
    FastForwardController controller;
    controller.open({{source.string()}});
    steer(controller, random, 120 * frames_per_second);
    const auto old = controller.settled_timeline()->session().program();
    const double seconds = seconds_for([&] {
      write_file(source, contents_of(source) + "\n");
      for (auto shown = old; shown == old; controller.work_at_once()) {
        if (const std::optional<View> view = controller.take_view()) shown = view->program;
      }
    });
    fmt::print("{:<16} {:>15} {:36.0f}\n", name, with_commas(controller.settled_timeline()->session().now().step),
               1000 * seconds);
  }
}

void memory() {
  const Scratch scratch;
  scratch.write("endless.vs", "again: print *text\njmp again\ntext: .string \"on and on\\n\"");
  fmt::print("\nMemory in MB\n");
  for (const char* steps : {"100000", "10000000"}) {
    const Outcome outcome = run_in(scratch.folder, {curio_binary, "endless.vs", "--headless", "--max-steps", steps});
    fmt::print("{:<44} {:4}\n", fmt::format("headless, after printing {} bytes", with_commas(outcome.out.size())),
               outcome.usage.ru_maxrss / 1000);
  }
  Random random(1);
  FastForwardController controller;
  controller.open(launch_of("ngaro/breakout"));
  for (int minutes = 20; minutes <= 60; minutes += 20) {
    play(controller, random, 1200 * frames_per_second);
    fmt::print("{:<44} {:4}\n", fmt::format("with history, after {} minutes of Breakout", minutes),
               resident_megabytes());
  }
}

}  // namespace curio::bench
