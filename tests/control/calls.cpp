// Calls that macros make: the list of them, and stepping by lines in both directions.
#include "engine/programs/exporting/exporting.hpp"
#include "tests/control/harness.hpp"

namespace curio {
namespace {

using command::Move;

/// Each program counts down from 3 by recursion at `site`, if it can. `deepest` is at least three calls down.
const auto nested_programs = std::to_array<std::pair<std::string, std::string>>({
    {"p.srisc.asm", R"(.include "core"
        loadi r0, 3
first:  gosub down
last:   halt
down:   enter
        if_zero r0, deepest
        push r0
        addi r0, r0, -1
site:   gosub down
after:  pop r0
        return
deepest: gosub leaf
        return
leaf:   not r5
        not r5
        enter
        return)"},
    {"p.kram.asm", R"(.include "stack"
.include "system"
        MOV $A 3
first:  call down
last:   halt
routine down
        push_return
        CMP $A 0
        BEQ deepest
        SUB $A 1
site:   call down
after:  JMP out
deepest: MOV $B 1
out:    pop_return
        return)"},
    {"p.316.asm", R"(.include "calls"
first:  call one
last:   NOP
stay:   landing
        jump stay
one:    routine
site:   call two
after:  landing
        return
two:    routine
        call three
        return
three:  routine
deepest: NOP
        return)"},
    {"p.ngaro.asm", R"(.include "stack"
        lit 3
first:  lit down execute
last:   jump 5000000
down:   dup lit 0 =jump deepest
site:   1- call down
after:  return
deepest: nop
        return)"},
    {"p.nvp.asm", R"(.include "core"
        loadc r0 3
first:  call down
last:   halt
down:   enter 1
        jump_zero r0, deepest
        subc r0, r0, 1
site:   call down
after:  leave 1
deepest: nop
        leave 1)"},
});

void run_to(ControllerHarness& harness, const char* label) {
  const auto address = static_cast<u32>(harness.value(fmt::format("@{}", label)));
  if (address_of(harness.session().machine().location()) != address) harness.send_and_wait(command::RunTo{address});
}

std::string callers_of(ControllerHarness& harness) {
  std::string names;
  for (const u32 call : harness.view.debug->calls) names += routine_near(*harness.view.debug->labels, call) + ' ';
  return names;
}

TEST_CASE("the open calls are listed on every machine") {
  for (const auto& program : nested_programs) {
    INFO(program.first);
    ControllerHarness harness;
    harness.debug(program.first, program.second);
    run_to(harness, "deepest");
    CHECK(callers_of(harness) == (program.first == "p.316.asm" ? "two site first " : "site site site first "));
    run_to(harness, "last");
    CHECK(callers_of(harness) == "");
    harness.send(Move::StepOut);
    CHECK((harness.notices == Having{"There is no call to step out of"} || program.first == "p.ngaro.asm"));
  }
}

/// Counts the steps at which the list of open calls differs from a list that has followed every call and return.
u64 wrong_lists(Session& session, u64 steps, Random& random) {
  CallTracker calls(session);
  std::vector<u32> followed;
  u64 wrong = 0;
  for (Step outcome = Step::Next; session.now().step < steps && session.now().frame < 2000 && outcome != Step::Halt;) {
    const Moment before = session.now();
    const Location executed = session.machine().location();
    outcome = session.advance(before.step + 1);
    if (outcome == Step::Fault) return unlimited;
    if (session.now().frame != before.frame) session.send(random.event(session.machine().screen_size()));
    if (session.now().step == before.step) continue;
    const u32 next = address_of(session.machine().location());
    if (const CallTracker::Site* site = calls.entered(address_of(executed), next)) {
      followed.insert(followed.begin(), site->jump);
    } else if (calls.returned_to(executed, next) != nullptr) {
      if (followed.empty()) return unlimited;
      followed.erase(followed.begin());
    } else if (!calls.may_be_in_call()) {
      followed.clear();  // A routine has jumped out.
    }
    if ((steps < 1000 || random.one_in(20)) && calls.open() != followed) ++wrong;
  }
  return wrong;
}

TEST_CASE("the list of macros' calls is right at every step") {
  Random random(1);
  for (const auto& program : std::span(nested_programs).first(3)) {
    INFO(program.first);
    const std::string_view machine = test_catalog().machine_for_source(program.first)->id;
    // While pop_return has half of the address in a register, the list may name another call.
    CHECK(wrong_lists(*boot(machine, program.second), 999, random) <= (machine == "kram" ? 6 : 0));
  }
  for (const BundledProgram& bundled : test_catalog().programs) {
    if (!bundled.type->call_convention || is_c_source(bundled.source_name)) continue;
    INFO(bundled.name);
    auto [type, assembly] = assemble_file(test_catalog(), {bundled.name});
    Program program = program_of_rom(type->id, assembly.rom);
    program.map = std::make_shared<SourceMap>(std::move(assembly.map));
    CHECK(wrong_lists(*boot(program), 150'000, random) == 0);
  }
}

TEST_CASE("stepping back over undoes stepping over, from every step") {
  for (const auto& program : nested_programs) {
    INFO(program.first);
    ControllerHarness harness;
    harness.debug(program.first, program.second);
    for (u64 step = 0; step < 90 && harness.view.state == RunState::Paused; ++step, harness.send_and_wait(Move::Step)) {
      for (const bool by_line : {false, true}) {
        harness.send_and_wait(by_line ? Move::StepOverLine : Move::StepOver);
        harness.send_and_wait(by_line ? Move::StepBackOverLine : Move::StepBackOver);
        REQUIRE(harness.view.now.step == step);
      }
    }
  }
}

TEST_CASE("stepping back over a line finds its start, however the user came to the next") {
  for (const auto& program : nested_programs) {
    INFO(program.first);
    ControllerHarness harness;
    harness.debug(program.first, program.second);
    for (const auto& [from, to] : {std::pair("first", "last"), {"site", "after"}}) {
      harness.send_and_wait(command::Seek{0});
      run_to(harness, from);
      const u64 start = harness.view.now.step;
      harness.send_and_wait(Move::StepOverLine);
      CHECK(harness.value(to) == address_of(harness.session().machine().location()));
      const u64 end = harness.view.now.step;
      harness.send_and_wait(Move::StepBack);
      harness.send_and_wait(Move::Step);
      REQUIRE(harness.view.now.step == end);
      harness.send_and_wait(Move::StepBackOverLine);
      CHECK(harness.view.now.step == start);
    }
  }
}

TEST_CASE("stepping back over a wait comes back to the same frame") {
  ControllerHarness harness;
  harness.debug("p.316.asm", "ORR 1\nSTR 8000\nNOP\nNOP");
  for (int frame = 0; frame < 5; ++frame) harness.send_and_wait(Move::NextFrame);
  const Moment start = harness.view.now;
  harness.send(command::Send{InputEvent::type("q")});
  harness.send_and_wait(Move::StepOverLine);
  harness.send_and_wait(Move::StepBackOverLine);
  CHECK(harness.view.now == start);
}

TEST_CASE("a recursive call is stepped over in both directions") {
  ControllerHarness harness;
  harness.debug("p.srisc.asm", contents_of(project_path("tests/samples/recursion.srisc.asm")));
  run_to(harness, "site");
  CHECK(harness.view.now.step == 17);
  harness.send_and_wait(Move::StepOverLine);
  CHECK(harness.view.now.step == 139);
  harness.send_and_wait(Move::StepBackOverLine);
  CHECK(harness.view.now.step == 17);
  harness.send_and_wait(Move::StepBackOverLine);
  CHECK(harness.view.now.step == 15);
}

TEST_CASE("a jump to the label after a call is no return") {
  ControllerHarness harness;
  harness.debug("p.srisc.asm", R"(.include "core"
first:  gosub outer
last:   halt
outer:  enter
        call1 inner, 3
inside: count_down r0, inside
        return
inner:  enter
        return)");
  run_to(harness, "first");
  harness.send_and_wait(Move::StepOverLine);
  CHECK(harness.place() == "last");
  harness.send_and_wait(command::Seek{0});
  run_to(harness, "inside");
  harness.send_and_wait(Move::StepOut);
  CHECK(harness.place() == "last");
}

TEST_CASE("a line is one move, and a macro's lines are moves once it has been stepped into") {
  ControllerHarness harness;
  harness.debug("p.srisc.asm", R"(.include "game"
.macro twice
        addi r1, r1, 1
        addi r2, r2, 1
        addi r3, r3, 1
.endm
        open_screen 64, 64
text:   draw_text 0, 0, "Its text lies among its code", 1
one:    twice
two:    twice
        halt)");
  const auto line_here = [&] {
    const auto lines = harness.view.program->map->lines_at(address_of(harness.session().machine().location()));
    return lines.at(harness.view.debug->macro_depth)->source.line;
  };
  const auto lines_after = [&](const std::vector<Move>& moves) {
    std::vector<u32> lines;
    lines.reserve(moves.size());
    for (const Move move : moves) {
      harness.send_and_wait(move);
      lines.push_back(line_here());
    }
    return lines;
  };
  using enum Move;
  run_to(harness, "text");
  CHECK(lines_after({StepOverLine, StepOverLine}) == std::vector<u32>{9, 10});
  CHECK(lines_after({Step}) == std::vector<u32>{3});
  CHECK(harness.view.debug->macro_depth == 1);
  CHECK(lines_after({Step, StepOverLine, StepBackOverLine, StepBackOverLine}) == std::vector<u32>{4, 5, 4, 3});
  CHECK(lines_after({StepOverLine, StepOverLine, StepOverLine}) == std::vector<u32>{4, 5, 11});
  CHECK(lines_after({StepBack, StepOutOfMacro}).back() == 11);
}

TEST_CASE("a cartridge has the calls and the lines of its source") {
  const auto& [name, source] = nested_programs[0];
  ControllerHarness harness;
  export_program(test_catalog(), {{{harness.scratch.write(name, source)}}, harness.scratch / "p.png"});
  harness.send(command::ShowDebugger{});
  harness.send(command::Open{{.request = {harness.scratch / "p.png"}, .debug = true}});
  run_to(harness, "deepest");
  CHECK(callers_of(harness) == "site site site first ");
  CHECK(harness.value("sp") == harness.value("r7"));
  harness.send_and_wait(Move::Step);
  CHECK(harness.view.debug->macro_depth == 1);
  CHECK(harness.view.program->map->macros.at("gosub").parameters == "routine");
  CHECK(harness.view.program->map->files.at(1).is_library);
}

TEST_CASE("a pixel's last write names the program's own line") {
  ControllerHarness harness;
  harness.debug("p.srisc.asm", ".include \"console\"\nloadi r1, 0\ncall1 print_number, 7\nhalt");
  harness.send_and_wait(command::Resume{});
  harness.send_and_wait(command::WhoDrew{{2, 2}});
  CHECK(harness.view.reason == "This instruction last drew there, in the call at p.srisc.asm:3");
  CHECK(harness.view.debug->arrival == StepState::Arrival::Other);
}

}  // namespace
}  // namespace curio
