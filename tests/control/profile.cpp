// The profile of programs in assembly: callers, a library's share, and the folded stacks of --profile.

#include "engine/programs/running/debug_options.hpp"
#include "tests/control/harness.hpp"

namespace curio {
namespace {

std::string folded_stacks_of(Program program, Moment limits) {
  const auto session = boot(std::move(program));
  Debugger debugger;
  debugger.attach(*session, /*same_program=*/false);
  debugger.keep_following_calls();
  for (Step outcome = Step::Next;
       session->now().step < limits.step && session->now().frame < limits.frame && !is_halt_or_fault(outcome);)
    outcome = debugger.advance(limits.step).step;
  CHECK(debugger.call_profiler()->tree().totals()[CallTree::root] == session->now().step);
  return debugger.call_profiler()->tree().folded();
}

/// Returns the folded stacks of a whole run, which must be the same on both engines.
std::string folded_stacks_of(std::string_view machine, const std::string& source, Moment limits = {100, 100'000}) {
  const auto on = [&](Engine engine) {
    const Scratch scratch;
    const ProgramRequest request{scratch.write(fmt::format("p.{}.asm", machine), source), "", {.engine = engine}};
    return folded_stacks_of(load_program(test_catalog(), request), limits);
  };
  std::string stacks = on(Engine::Interpreter);
  CHECK(on(Engine::Translator) == stacks);
  return stacks;
}

TEST_CASE("folded stacks count each step for its calls, on every machine") {
  CHECK(folded_stacks_of("ngaro", R"(
main:   call one call two jump 5000000
one:    nop call two call two return
two:    nop nop nop return)") == "main 3\nmain;one 4\nmain;one;two 8\nmain;two 4\n");
  CHECK(folded_stacks_of("nvp", R"(
main:   loadc sp 0x1000
        call one
        call two
        halt
one:    call two
        return
two:    nop
        return)") == "main 4\nmain;one 2\nmain;one;two 2\nmain;two 2\n");
  CHECK(folded_stacks_of("kram", R"(.include "call"
main:   call one
        call two
stay:   JMP stay
routine one
        call two
        return
routine two
        MOV $A 1
        return)",
                         {100, 27}) == Having{"main 6\nmain;one 7\nmain;one;two 5\nmain;two 5\nstay "});
  CHECK(folded_stacks_of("srisc", R"(.include "core"
main:   gosub one
        gosub two
        halt
one:    move r1, r6
        gosub two
        call r1
two:    not r0
        call r6)") == Having{"main 5\nmain;one 4\nmain;one;two 2\nmain;two 2\n"});
  const std::string stacks = folded_stacks_of("316", R"(.include "calls"
main:   call one
stay:   landing
        jump stay
one:    routine
        call two
        return
two:    routine
        return)",
                                              {100, 200});
  CHECK(stacks == Having{"\nmain;one;two "});
  CHECK(stacks.find("one;stay") == std::string::npos);
}

TEST_CASE("a routine that is left by a jump, a computed call and recursion keep the stacks right") {
  CHECK(folded_stacks_of("ngaro", R"(
main:   call quit
after:  lit 2 call down lit down2 push return
quit:   pop drop jump after
down:   0; 1- call down return
down2:  jump 5000000)") ==
        "after 5\nafter;down 4\nafter;down;down 4\nafter;down;down;down 1\ndown2 1\nmain 1\nmain;quit 3\n");
}

// The cell 9 is a `return`. The profiler notices it at the next call, whose step therefore counts for `made`.
TEST_CASE("a call that returns from code without a source leaves no frame behind") {
  CHECK(folded_stacks_of("ngaro", R"(
main:   call enter call after jump 5000000
enter:  jump made
after:  return
made:   .word 9)") == "main 2\nmain;after 1\nmain;enter 1\nmain;enter;made 2\n");
}

TEST_CASE("a routine goes by its own label, and not by the end of the table above it") {
  CHECK(folded_stacks_of("ngaro", "main: call paint jump 5000000\ncolours: .word 1\ncolours_end:\n\npaint: return") ==
        "main 2\nmain;paint 1\n");
}

TEST_CASE("endless recursion gives a bounded profile that still adds up") {
  const std::string stacks = folded_stacks_of("nvp", "main: loadc sp 0x1000\ndown: call down", {100, 20'000});
  CHECK(std::ranges::count(stacks, '\n') == CallTree::deepest + 1);
}

TEST_CASE("a ROM's routines are named by their addresses") {
  const std::string rom = assemble_text("ngaro", "call one jump 5000000\none: nop return").rom;
  CHECK(folded_stacks_of(program_of_rom("ngaro", rom), {1, 100}) == "(no_label) 2\n(no_label);4 2\n");
}

TEST_CASE("no name can break the format") {
  CallTree tree;
  const u32 outer = tree.child(CallTree::root, {tree.index_of_name("operator new;\n\xC2\xA0")}, false);
  tree.add_steps(tree.child(outer, {tree.index_of_name("")}, false), 7);
  CHECK(tree.folded() == "operator_new_\\x0a_;_ 7\n");
}

TEST_CASE("bundled programs have the same stacks on both engines") {
  for (const char* file : {"316/life.316", "kram/primes.kram", "ngaro/mines.ngaro", "nvp/plasma.nvp"}) {
    INFO(file);
    Program program = load_program(test_catalog(), {project_path(fmt::format("roms/{}.asm", file))});
    program.options.engine = Engine::Interpreter;
    const std::string stacks = folded_stacks_of(program, {100, 40'000});
    CHECK(stacks == Having{";"});
    program.options.engine = Engine::Translator;
    CHECK(folded_stacks_of(program, {100, 40'000}) == stacks);
  }
}

constexpr std::string_view dividing_game = R"(.include "game"
.include "math"
main:   gosub update
        gosub draw
        next_frame
        jump main
update: enter
        call2 divide, 1000000, 7
        gosub draw
        return
draw:   enter
        call2 multiply, 3, 1
        return)";

TEST_CASE("the panel charges a library's steps to the line that called it, and lists callers") {
  ControllerHarness harness;
  harness.send(command::ShowDebugger{});
  harness.send(command::Open{{.request = {harness.scratch.write("p.srisc.asm", dividing_game)}, .debug = true}});
  harness.send_and_wait(command::Move::NextFrame);
  harness.send_and_wait(command::RunTo{static_cast<u32>(harness.value("divide"))});
  harness.send(command::SetProfiling{});  // In the middle of calls.
  for (int frame = 0; frame < 3; ++frame) harness.send_and_wait(command::Move::NextFrame);
  const Profile& profile = *harness.view.debug->profile;
  const auto names_in = [](const std::vector<Profile::Entry>& entries) {
    std::string names;
    for (const Profile::Entry& entry : entries) names += entry.name + '|';
    return names;
  };
  REQUIRE(names_in(profile.by_label) == "update|draw|main|");
  CHECK(profile.by_line.at(0).name == "p.srisc.asm:8");
  CHECK(names_in(profile.by_line.at(0).callees) == "divide|");
  CHECK(names_in(profile.by_label[0].callers) == "main p.srisc.asm:3|");
  CHECK(names_in(profile.by_label[0].callees) == "divide|draw|leave|");
  CHECK(names_in(profile.by_label[1].callers) == "main p.srisc.asm:4|update p.srisc.asm:9|");
  for (const auto* const entries : {&profile.by_label, &profile.by_line}) {
    u64 sum = 0;
    for (const Profile::Entry& entry : *entries) sum += entry.steps;
    CHECK(sum == profile.steps);
  }
}

TEST_CASE("--profile holds the steps that lead to the end, whatever was rewound or cleared on the way") {
  std::vector<std::string> files;
  for (const bool wanders : {false, true}) {
    ControllerHarness harness;
    const LaunchOptions launch{.request = {harness.scratch.write("p.srisc.asm", dividing_game)},
                               .debug = true,
                               .profile = harness.scratch / "stacks"};
    harness.send(command::Open{launch});
    for (int frame = 0; frame < (wanders ? 6 : 3); ++frame) harness.send_and_wait(command::Move::NextFrame);
    if (wanders) {
      harness.send(command::SetProfiling{});
      harness.send(command::Seek{2});
      harness.send_and_wait(command::Move::NextFrame);
    }
    const std::string before = digest_of(harness.session().machine());
    CHECK(harness.controller.write_results(launch, {}) == Success);
    CHECK(digest_of(harness.session().machine()) == before);
    files.push_back(contents_of(launch.profile));
  }
  CHECK(files[0] == Having{"\nmain;update;divide "});
  CHECK(files[1] == files[0]);
}

}  // namespace
}  // namespace curio
