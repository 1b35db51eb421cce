// What the debugger costs, as ratios to a free run.
#include "engine/runtime/history/recording.hpp"
#include "tests/bench/fast_forward.hpp"

namespace curio::bench {
namespace {

/// No benchmark runs, reads or writes this address, but each has it in the page of its code.
constexpr const char* idle_address = "0x3F0";

/// Returns the time of a step under an unpaced Controller, divided by the time of a step in a bare session. The two
/// take turns, so that a busy host slows both alike.
double cost_by_turns(Controller& controller, Session& bare) {
  double own_seconds = 0;
  double bare_seconds = 0;
  for (int turn = 0; turn < 200; ++turn) {
    own_seconds += seconds_for([&] {
      controller.work();
      controller.take_view();
    });
    while (bare_seconds < own_seconds) bare_seconds += seconds_for([&] { bare.advance(unlimited); });
  }
  if (!is_running(controller.state())) throw Error("{} has stopped", bare.program()->request.file);
  return own_seconds / static_cast<double>(controller.settled_timeline()->session().now().step) /
         (bare_seconds / static_cast<double>(bare.now().step));
}

double cost_in_window(const Program& program, const std::vector<Command>& commands) {
  Controller controller(test_catalog());
  controller.open({.request = program.request, .unpaced = true});
  for (const Command& command : commands) controller.handle(command);
  return cost_by_turns(controller, *boot(program));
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

/// Returns the cost of a move through a call that never ends. `start` is a breakpoint's place.
double cost_of_move(const ProgramRequest& request, const std::string& start, command::Move move) {
  const auto bare = boot(load_program(test_catalog(), request));
  Controller controller(test_catalog());
  controller.handle(command::ShowDebugger{});
  controller.open({.request = request, .unpaced = true, .breaks = {start}});
  while (is_running(controller.state())) controller.work();
  controller.handle(command::RemoveBreakpoint{controller.take_view().value().debug->breakpoints.back().id});
  controller.handle(move);
  return cost_by_turns(controller, *bare);
}

/// Returns the time of a minute of a bundled program's demo inside a call that never ends, over that of a free run.
double cost_of_endless_call(const std::string& name) {
  const Program program = load_program(test_catalog(), launch_of(name).request);
  const std::string demo = contents_of(project_path("roms/" + name + ".demo"));
  const auto play = [&](bool steps_out) {
    const auto session = boot(program);
    play_script(*session, parse_input_script(demo, name), name);
    History history(*session);
    Debugger debugger;
    debugger.attach(*session, /*same_program=*/false);
    if (steps_out) debugger.begin_move(goal_of_step_out(*session, debugger.calls()), history);
    while (session->now().frame < 60 * frames_per_second && !session->machine().halted) {
      if (debugger.advance(unlimited).pause) throw Error("{} has stopped", name);
    }
  };
  const auto [own, free] = best_by_turns([&] { play(true); }, [&] { play(false); });
  return own / free;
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

void stepping() {
  const Scratch scratch;
  const Options options{.clock = 60'000'000};
  fmt::print("\nA long call, over a free run  step over  step out\n");
  for (const char* machine : {"316", "kram", "ngaro", "nvp", "srisc"}) {
    const Path file = scratch.write(fmt::format("calls.{}.asm", machine), source_with_long_call(machine, 30));
    const ProgramRequest request{file.string(), "", options};
    fmt::print("{:<29} {:9.2f} {:9.2f}\n", file.filename().string(),
               cost_of_move(request, "@first", command::Move::StepOverLine),
               cost_of_move(request, "@down", command::Move::StepOut));
  }
  const Path file = project_path("tests/samples/long_calls/calls.c");
  for (const char* machine : {"srisc", "nvp", "ngaro"}) {
    const ProgramRequest request{file.string(), machine, options, /*wants_map=*/true, {.definitions = {"DEPTH=30"}}};
    const std::string source = contents_of(file);
    const auto line = 1 + std::ranges::count(source.substr(0, source.find("// first")), '\n');
    fmt::print("{:<29} {:9.2f} {:9.2f}\n", fmt::format("calls.c {}", machine),
               cost_of_move(request, fmt::format("calls.c:{}", line), command::Move::StepOverLine),
               cost_of_move(request, "down", command::Move::StepOut));
  }
  for (const char* name : {"316/life", "316/pong", "kram/primes", "kram/tower", "srisc/2048", "srisc/reversi"})
    fmt::print("{:<29} {:19.2f}\n", name, cost_of_endless_call(name));
}

void debugger() {
  costs();
  searches();
  runaway();
}

}  // namespace curio::bench
