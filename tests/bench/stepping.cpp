// What a step over or out of a long call costs, as a ratio to a free run.
#include "engine/control/stepping.hpp"

#include "engine/runtime/history/recording.hpp"
#include "tests/bench/fast_forward.hpp"

namespace curio::bench {
namespace {

using command::Move;

struct DebuggedRun {
  explicit DebuggedRun(const Program& program) : session(boot(program)) {
    debugger.attach(*session, /*same_program=*/false);
  }

  void run_to(const std::string& place) {
    const u32 id = debugger.set_breakpoint({.where = place}).id;
    while (!debugger.advance(unlimited).pause) continue;
    debugger.remove_breakpoint(id);
    debugger.begin_move();
  }
  void begin(Move move) { debugger.begin_move(goal_of_move(move, *session, debugger), history); }
  void run_until(Moment end) {
    while (session->now().step < end.step && session->now().frame < end.frame && !session->machine().halted) {
      if (debugger.advance(end.step).pause) throw Error("{} has stopped", session->program()->title());
    }
  }

  std::unique_ptr<Session> session;
  History history{*session};
  Debugger debugger;
};

/// Returns the cost of a move through a call that never ends. The blocks of a recursion depend on the step at which
/// translating starts, which alone can double the time. So both sides are summed over many such steps.
double cost_of_move(const Program& program, const std::string& start, Move move) {
  constexpr u64 steps = 100'000'000;
  double own_seconds = 0;
  double free_seconds = 0;
  for (u64 first_native_step = 20'000; first_native_step < 30'000; first_native_step += 833) {
    DebuggedRun free(program);
    free.run_to(start);
    free.run_until({unlimited, first_native_step});
    free_seconds += seconds_for([&] { free.run_until({unlimited, steps}); });

    DebuggedRun own(program);
    own.run_to(start);
    own.begin(move);
    own_seconds += seconds_for([&] {
      own.run_until({unlimited, first_native_step});
      own.run_until({unlimited, steps});
    });
  }
  return own_seconds / free_seconds;
}

/// Returns the cost of a minute of a bundled program's demo. A step out of the top level follows every call, and never
/// ends.
double cost_of_demo(const std::string& name) {
  const Program program = load_program(test_catalog(), launch_of(name).request);
  const std::string demo = contents_of(project_path("roms/" + name + ".demo"));
  const auto play = [&](bool steps_out) {
    DebuggedRun run(program);
    play_script(*run.session, parse_input_script(demo, name), name);
    if (steps_out) run.begin(Move::StepOut);
    run.run_until({60 * frames_per_second, unlimited});
  };
  const auto [own, free] = best_by_turns([&] { play(true); }, [&] { play(false); });
  return own / free;
}

}  // namespace

void stepping() {
  const Options options{.clock = 60'000'000};
  const auto print_row = [](const std::string& name, const Program& program, const std::string& call,
                            const char* callee) {
    fmt::print("{:<29} {:9.2f} {:9.2f}\n", name, cost_of_move(program, call, Move::StepOverLine),
               cost_of_move(program, callee, Move::StepOut));
  };
  fmt::print("\nA long call, over a free run  step over  step out\n");
  const Path file = project_path("tests/samples/long_calls/calls.c");
  const std::string source = contents_of(file);
  const auto line = 1 + std::ranges::count(source.substr(0, source.find("// first")), '\n');
  for (const std::string machine : {"srisc", "nvp", "ngaro"}) {
    const ProgramRequest request{
        .file = file.string(), .machine = machine, .options = options, .c = {.definitions = {"DEPTH=30"}}};
    print_row("calls.c " + machine, load_program(test_catalog(), request), fmt::format("calls.c:{}", line), "down");
  }
  for (const std::string machine : {"ngaro", "nvp", "316", "kram", "srisc"})
    print_row("calls." + machine + ".asm", program_from(machine, source_with_long_call(machine, 30), options), "@first",
              "@down");
  for (const char* name : {"316/life", "316/pong", "kram/primes", "kram/tower", "srisc/2048", "srisc/reversi"})
    fmt::print("{:<29} {:19.2f}\n", name, cost_of_demo(name));
}

}  // namespace curio::bench
