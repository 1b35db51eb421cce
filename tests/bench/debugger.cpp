// What the debugger costs, as ratios to a free run.
#include "tests/bench/fast_forward.hpp"

namespace curio::bench {
namespace {

/// No benchmark runs, reads or writes this address, but each has it in the page of its code.
constexpr const char* idle_address = "0x3F0";

/// Returns the time of a step under an unpaced Controller that has had some commands, divided by the time of a step in
/// a bare session. The two take turns, so that a busy host slows both alike.
double cost_in_window(const Program& program, const std::vector<Command>& commands) {
  const auto bare = boot(program);
  Controller controller(test_catalog());
  controller.open({.request = program.request, .unpaced = true});
  for (const Command& command : commands) controller.handle(command);
  double own_seconds = 0;
  double bare_seconds = 0;
  for (int turn = 0; turn < 200; ++turn) {
    own_seconds += seconds_for([&] {
      controller.work();
      controller.take_view();
    });
    while (bare_seconds < own_seconds) bare_seconds += seconds_for([&] { bare->advance(unlimited); });
  }
  if (!is_running(controller.state())) throw Error("{} has stopped", program.request.file);
  return own_seconds / static_cast<double>(controller.settled_timeline()->session().now().step) /
         (bare_seconds / static_cast<double>(bare->now().step));
}

/// Returns the time of a whole headless process with `--break`, divided by its time without.
double cost_headless(const Program& program) {
  const Scratch scratch;
  const Path rom = scratch.write("program", program.rom);
  const Words free{curio_binary, rom.string(),  "--machine", std::string(program.type->id),
                   "--headless", "--max-steps", "1000000000"};
  Words watched = free;
  watched.insert(watched.end(), {"--break", idle_address});
  const auto [own, other] =
      best_by_turns([&] { run_in(scratch.folder, watched); }, [&] { run_in(scratch.folder, free); });
  return own / other;
}

void costs() {
  const command::ShowDebugger open;
  const Breakpoint breakpoint{.where = idle_address};
  const Breakpoint watchpoint{.kind = Breakpoint::Kind::Write, .where = idle_address};
  std::vector<ProgramRequest> requests;
  for (const Path& rom : benchmark_roms()) requests.push_back(request_for(rom));
  for (const char* machine : {"srisc", "nvp"}) {
    ProgramRequest& request = requests.emplace_back(request_for(project_path("tests/bench/c/path.c")));
    request.machine = machine;
    request.c.definitions = {"ROUNDS=1000000"};
  }
  fmt::print("\nTime over a free run's   closed  breakpoint  --break  watchpoint  profiler\n");
  for (const ProgramRequest& request : requests) {
    const Program program = load_program(test_catalog(), request);
    fmt::print("{:<24} {:6.2f} {:11.2f} {:8.2f} {:11.2f} {:9.2f}\n",
               fmt::format("{} {}", Path(request.file).filename().string(), request.machine),
               cost_in_window(program, {}), cost_in_window(program, {open, breakpoint}), cost_headless(program),
               cost_in_window(program, {open, watchpoint}), cost_in_window(program, {open, command::SetProfiling{}}));
  }
}

void searches() {
  constexpr u64 frames = 600 * frames_per_second;
  FastForwardController controller;
  controller.open(launch_of("nvp/plasma"));
  const Session& session = controller.settled_timeline()->session();
  controller.handle(command::Resume{});
  while (session.now().frame < frames) controller.work_at_once();
  controller.handle(command::Pause{});
  const auto bare = boot(*session.program());
  const double free = seconds_for([&] { run_frames(*bare, session.now().frame); });

  fmt::print("\nA search through ten minutes of nvp/plasma, which run in {:.0f} ms    ms  ratio\n", 1000 * free);
  const Region& memory = session.machine().memory();
  for (const auto& [name, address] : {std::pair("in a page that is never written", static_cast<u32>(memory.size() / 2)),
                                      {"in its first instruction", 0U}}) {
    const double seconds = seconds_for([&, wanted = address] {
      controller.handle(command::WhoWrote{wanted});
      controller.work_until_stopped();
    });
    if (session.now() != bare->now()) throw Error("address {} has been written", address);
    fmt::print("For a write {:<52} {:6.0f} {:6.3f}\n", name, 1000 * seconds, seconds / free);
  }
}

void runaway() {
  const Scratch scratch;
  FastForwardController controller;
  controller.open({{scratch.write("runaway.srisc.asm", "not r0")}});
  controller.handle(command::ShowDebugger{});
  controller.handle(command::SetProfiling{});
  double longest = 0;
  while (!is_stopped(controller.state())) {
    longest = std::max(longest, seconds_for([&] {
                         controller.work_at_once();
                         controller.take_view();
                       }));
  }
  fmt::print("The longest turn while a runaway is profiled, ms: {:.0f}\n", 1000 * longest);
}

}  // namespace

void debugger() {
  costs();
  searches();
  runaway();
}

}  // namespace curio::bench
