// Makes the same random moves with and without shortcuts. Single steps define where each move must stop.
#pragma once

#include "engine/control/stepping.hpp"
#include "tests/support/checks.hpp"

namespace curio {

/// A program under a debugger, with the history that its moves need.
struct SteppedProgram {
  SteppedProgram(Program program, Engine engine) : session(boot(with_engine(std::move(program), engine))) {
    debugger.attach(*session, /*same_program=*/false);
  }
  static Program with_engine(Program program, Engine engine) {
    program.options.engine = engine;
    return program;
  }

  /// Runs the present move for at most so many steps. Returns where and why it has stopped.
  std::string run(u64 most_steps) {
    constexpr u64 most_frames = 5;
    const Moment end = session->now().after({most_frames, most_steps});
    Debugger::Result result{Step::Next};
    while (!result.pause && !is_halt_or_fault(result.step) && session->now().step < end.step &&
           session->now().frame < end.frame)
      result = debugger.advance(end.step);
    history.take_snapshot();
    has_ended = is_halt_or_fault(result.step);
    std::string text =
        fmt::format("step {}, frame {}, frontier {}, at {:#x}: {}", session->now().step, session->now().frame,
                    session->frontier().step, session->machine().location(), result.pause.value_or("runs on"));
    for (const Breakpoint& breakpoint : debugger.breakpoints().list())
      text += fmt::format(", {} hits", breakpoint.hits);
    return text;
  }

  std::unique_ptr<Session> session;
  History history{*session};
  Debugger debugger;
  bool has_ended = false;
};

/// Sets a breakpoint that has a fair chance of being hit, which may be one that only counts.
inline Breakpoint random_breakpoint(Random& random, std::span<const u32> visited, const char* data) {
  Breakpoint breakpoint{.where = fmt::format("{:#x}", random.pick(visited)), .every_hit = 1 + random.below(40)};
  if (random.one_in(3)) {
    breakpoint.kind = Breakpoint::Kind::ReadOrWrite;
    breakpoint.where = data;
  }
  return breakpoint;
}

/// Returns the number of steps that the moves have run as native code. `data` is what watchpoints watch.
inline u64 compare_moves(const Program& program, const char* data, int count, u64 seed) {
  using enum command::Move;
  constexpr u64 longest_move = 20'000;
  Random random(seed);
  SteppedProgram plain(program, Engine::Interpreter);
  SteppedProgram quick(program, Engine::Translator);
  plain.debugger.steps_before_shortcut = unlimited;
  const auto on_both = [&](const auto& action) {
    action(plain);
    action(quick);
  };
  std::vector<u32> visited;
  u64 native_steps = 0;
  for (int index = 0; index < count; ++index) {
    visited.push_back(address_of(plain.session->machine().location()));
    if (random.one_in(6)) {
      const Breakpoint breakpoint = random_breakpoint(random, visited, data);
      const bool adds = plain.debugger.breakpoints().list().empty();
      on_both([&](SteppedProgram& each) {
        if (adds) REQUIRE(each.debugger.set_breakpoint(breakpoint).problem == "");
        if (!adds) each.debugger.remove_breakpoint(each.debugger.breakpoints().list().front().id);
      });
    }
    if (plain.has_ended || random.one_in(10)) {
      const Moment target{0, random.below(plain.session->now().step + 1)};
      on_both([&](SteppedProgram& each) {
        each.history.seek(target);
        each.debugger.note_seek();
      });
    }
    if (random.one_in(4)) {
      const u64 steps = random.below(longest_move);
      const InputEvent event = random.event(plain.session->machine().screen_size());
      on_both([&](SteppedProgram& each) {
        each.session->send(event);
        each.debugger.begin_move();
        each.run(steps);
      });
    }
    const command::Move move = random.pick(std::array{StepIntoLine, StepOver, StepOverLine, StepOverLine, StepOut});
    quick.debugger.steps_before_shortcut = random.pick(std::array{0U, 0U, random.below(20), random.below(300)});
    INFO("move ", index, " of kind ", static_cast<int>(move), " from step ", plain.session->now().step, " with seed ",
         seed);
    on_both([&](SteppedProgram& each) {
      each.debugger.begin_move(goal_of_move(move, *each.session, each.debugger), each.history);
    });
    const u64 native_before = quick.session->executor().native_steps();
    REQUIRE(quick.run(longest_move) == plain.run(longest_move));
    native_steps += quick.session->executor().native_steps() - native_before;
  }
  CHECK(digest_of(quick.session->machine()) == digest_of(plain.session->machine()));
  return native_steps;
}

}  // namespace curio
