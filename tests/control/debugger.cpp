// The debugger on programs in assembly: steps, breakpoints, watchpoints, backward searches and the profile.
#include "engine/debug/inspection/memory_search.hpp"
#include "tests/control/harness.hpp"

namespace curio {
namespace {

using command::Move;
using Kind = Breakpoint::Kind;

constexpr std::string_view counting_program = R"(start:  lit 3
outer:  call down
after:  drop
again:  lit counter @ 1+ lit counter
store:  !
        lit 5 lit 6000001 lit counter @ + !
sleep:  lit 1 lit 16 out
        jump start
down:   dup 0; drop 1-
inner:  call down
leave:  return
counter: .word 0
)";

TEST_CASE("step over and step out keep to their depth in a recursion, both ways") {
  ControllerHarness harness;
  harness.debug("p.ngaro.asm", counting_program);
  harness.send_and_wait(Move::Step);
  harness.send_and_wait(Move::StepOver);
  CHECK(harness.place() == "after");
  harness.send_and_wait(Move::StepBackOver);
  CHECK(harness.view.now.step == 1);

  for (int call = 0; call < 2; ++call) harness.send_and_wait(command::RunTo{static_cast<u32>(harness.value("inner"))});
  CHECK(harness.session().machine().call_stack(9).size() == 2);
  harness.send_and_wait(Move::StepOver);
  CHECK(harness.place() == "leave");
  CHECK(harness.session().machine().call_stack(9).size() == 2);
  harness.send_and_wait(Move::StepOut);
  CHECK(harness.session().machine().call_stack(9).size() == 1);
  harness.send_and_wait(Move::StepOut);
  harness.send_and_wait(Move::StepOverLine);
  harness.send_and_wait(Move::StepOverLine);
  CHECK(harness.place() == "store");
}

TEST_CASE("a library's calls can be stepped over and out of") {
  const auto programs = std::to_array<std::pair<const char*, const char*>>({
      {"p.kram.asm", ".include \"call\"\nfirst: call work\nnext: JMP next\nroutine work\ninside: MOV $B 1\nreturn"},
      {"p.316.asm",
       ".include \"calls\"\nfirst: call work\nnext: landing\njump next\nwork: routine\ninside: NOP\nreturn"},
      {"p.srisc.asm", ".include \"core\"\nfirst: gosub work\nnext: jump first\nwork: enter\ninside: not r1\nreturn"},
      {"p.nvp.asm", "loadc sp 100\nfirst: call inside\nnext: jmp first\ninside: push r0\npop r0\nreturn"},
  });
  for (const auto& program : programs) {
    INFO(program.first);
    ControllerHarness harness;
    harness.debug(program.first, program.second);
    const auto address = [&](const char* label) { return static_cast<u32>(harness.value(label)); };
    const auto here = [&] { return address_of(harness.session().machine().location()); };
    if (here() != address("first")) harness.send_and_wait(command::RunTo{address("first")});
    harness.send_and_wait(Move::StepOverLine);
    CHECK(here() == address("next"));
    harness.send_and_wait(Move::StepBackOver);
    CHECK(here() == address("first"));
    harness.send_and_wait(command::RunTo{address("inside")});
    harness.send_and_wait(Move::StepOut);
    CHECK(here() == address("next"));
  }
}

TEST_CASE("stepping back undoes each step on every machine") {
  on_every_machine([](std::string_view machine) {
    ControllerHarness harness;
    harness.debug(fmt::format("p.{}.asm", machine), sample_program(machine).map->files[0].text);
    harness.send(command::Send{InputEvent::type("qwerqwer")});
    std::vector<std::string> digests;
    for (int step = 0; step < 40; ++step) {
      harness.send_and_wait(Move::Step);
      digests.push_back(digest_of(harness.session().machine()));
    }
    for (; !digests.empty(); digests.pop_back()) {
      CHECK(digest_of(harness.session().machine()) == digests.back());
      CHECK(harness.view.debug->trail.size() == digests.size());
      harness.send_and_wait(Move::StepBack);
    }
    CHECK(harness.view.now.step == 0);
  });
}

TEST_CASE("breakpoints have conditions, hit counts and logs, and work backwards") {
  ControllerHarness harness;
  harness.debug("p.ngaro.asm", counting_program);
  harness.send(Breakpoint{.where = "sleep", .condition = "[counter] % 3 == 0 && ip > 0", .from_hit = 2});
  harness.send(Breakpoint{.where = "store", .log_only = true, .log_value = "data[1]"});
  harness.send_and_wait(command::Resume{});
  CHECK(harness.view.reason == "Breakpoint at sleep");
  CHECK(harness.value("[counter]") == 6);
  CHECK(harness.view.debug->log.size() == 6);
  CHECK(harness.view.debug->log.back().text == Having{"data[1] = 6"});
  harness.send_and_wait(command::Resume{});
  CHECK(harness.value("[counter]") == 9);
  harness.send_and_wait(Move::ReverseContinue);
  CHECK(harness.value("[counter]") == 6);
  CHECK(harness.view.debug->breakpoints.at(1).hits == 2);
  harness.send(command::RemoveBreakpoint{2});
  harness.send_and_wait(Move::ReverseContinue);
  CHECK(harness.view.now.step == 0);
}

TEST_CASE("watchpoints see reads, writes and ports") {
  const auto first_stop = [](const Breakpoint& breakpoint) {
    ControllerHarness harness;
    harness.debug("p.ngaro.asm", counting_program);
    harness.send(breakpoint);
    harness.send_and_wait(command::Resume{});
    return harness.view.reason + " / " + harness.place();
  };
  CHECK(first_stop({.kind = Kind::Read, .where = "counter"}) == "Read of counter / again+3");
  CHECK(first_stop({.kind = Kind::Write, .where = "counter"}) == "Write to counter / store+1");
  CHECK(first_stop({.kind = Kind::ReadOrWrite, .where = "6000004..6000009"}) == "Write to 6000004 / sleep");
  CHECK(first_stop({.kind = Kind::Port, .where = "16"}) == "Write to port 16 / sleep+5");
}

TEST_CASE("a bad expression gets a message") {
  ControllerHarness harness;
  harness.debug("p.ngaro.asm", counting_program);
  harness.send(Breakpoint{.where = "start", .condition = "[countr] > 1"});
  CHECK(harness.view.debug->breakpoints.at(1).problem == "unknown name 'countr'; did you mean 'counter'?");
  CHECK(refusal_of([&] { harness.value("[7000000]"); }) == "address 7000000 is outside memory");
  CHECK(refusal_of([&] { harness.value("data[0]"); }) == "the data stack has no item 0");
  CHECK(refusal_of([&] { harness.value("1 +"); }) == Having{"expected"});
}

TEST_CASE("who wrote a cell, a pixel and a character") {
  ControllerHarness harness;
  harness.debug("p.ngaro.asm", counting_program);
  for (int frame = 0; frame < 9; ++frame) harness.send_and_wait(Move::NextFrame);
  const Moment origin = harness.view.now;
  harness.send_and_wait(command::WhoWrote{12345});
  CHECK(harness.notices == Having{"Nothing has written 12345"});
  CHECK(harness.view.now == origin);
  harness.send_and_wait(command::WhoWrote{static_cast<u32>(harness.value("counter"))});
  CHECK(harness.place() == "store");
  CHECK(harness.value("[counter]") == 8);
  harness.send_and_wait(command::WhoDrew{{4, 0}});
  CHECK(harness.value("data[0]") == 6'000'004);
  CHECK(harness.view.picture->at({4, 0}) == 0);

  harness.debug("p.nvp.asm", "print *text\nsecond: print *text\nprint *text\nhalt\ntext: .string \"ab\"");
  harness.send_and_wait(command::Resume{});
  harness.send_and_wait(command::WhoDrew{{3 * 8, 5}});
  CHECK(harness.place() == "second");
}

TEST_CASE("a fault calls the debugger, and can be stepped back from and mended") {
  ControllerHarness harness;
  harness.debug("p.nvp.asm", "bp\nloadc r1 200000\nbad: rloads r0 r1\nhalt");
  harness.send_and_wait(command::Resume{});
  CHECK(harness.view.reason == "The program asked for a pause");
  const u64 debugger_requests = harness.view.debugger_requests;
  harness.send_and_wait(command::Resume{});
  CHECK(harness.view.state == RunState::Faulted);
  CHECK(harness.view.debugger_requests == debugger_requests + 1);
  CHECK(harness.place() == "bad");
  harness.send_and_wait(Move::StepBack);
  CHECK(harness.value("r1") == 0);
  harness.send_and_wait(Move::Step);
  harness.send(Edit{"r1", 0, 4});
  harness.send_and_wait(command::Resume{});
  CHECK(harness.view.state == RunState::Halted);
  harness.send_and_wait(Move::StepBack);
  CHECK(harness.value("r1") == 4);
  harness.send(Edit{"memory", 0, 256});
  CHECK(harness.failures == "256 does not fit in a byte\n");
}

TEST_CASE("a breakpoint follows its line through a reload, and survives a reset") {
  ControllerHarness harness;
  harness.debug("p.ngaro.asm", counting_program);
  harness.send(Breakpoint{.line = SourceLine{0, 5}});
  harness.send_and_wait(command::Resume{});
  const auto old = harness.view.program;
  harness.scratch.write("p.ngaro.asm", "nop\nnop\n" + std::string(counting_program));
  REQUIRE(harness.work_until([&] { return harness.view.program != old && is_stopped(harness.view.state); }));
  CHECK(harness.place() == "store");
  CHECK(harness.view.debug->breakpoints.at(1).line == SourceLine{0, 7});
  harness.send(command::Reset{});
  harness.send_and_wait(command::Resume{});
  CHECK(harness.place() == "store");
}

TEST_CASE("the profile counts steps by label and by line, and accesses by address") {
  ControllerHarness harness;
  harness.debug("p.kram.asm", "one: POKE $A 0x200\ntwo: MOV $B 1\nMOV $B 1\nJMP one");
  harness.send(command::SetProfiling{});
  harness.send_and_wait(Move::NextFrame);
  const Profile& profile = *harness.view.debug->profile;
  CHECK(profile.steps == 100);
  CHECK(profile.by_label.at(0).name == "two");
  CHECK(profile.by_label.at(0).steps == 75);
  CHECK(profile.by_line.size() == 4);
  CHECK(profile.heat.back().address == 0x200);
  CHECK(profile.heat.back().counts[0] == std::array<u64, 3>{0, 0, 25});
}

TEST_CASE("memory is searched for text and values, going round at the end") {
  ControllerHarness harness;
  harness.debug("p.ngaro.asm", "nop\n.byte \"find\"\n.word -5, 7");
  CHECK(find_in_memory("\"ind\"", harness.context(), 6'999'000) == 2U);
  CHECK(find_in_memory("-5 7", harness.context(), 0) == 5U);
  CHECK(find_in_memory("7 -5", harness.context(), 0) == std::nullopt);
}

TEST_CASE("a port breakpoint takes a device's address as a negative number too") {
  ControllerHarness harness;
  harness.debug("p.srisc.asm", "PAD = -220\nload r1, r0, PAD\nnext: jump $");
  harness.send(Breakpoint{.kind = Breakpoint::Kind::Port, .where = "PAD"});
  harness.send_and_wait(command::Resume{});
  CHECK(harness.view.reason == "Read of port 0xffffff24");
}

TEST_CASE("a state from before an edit runs without the source, which comes back when the load is undone") {
  ControllerHarness harness;
  harness.debug("p.rm", "JMP 0");
  harness.send(command::Save{command::Save::What::State, harness.scratch / "s"});
  harness.debug("p.rm", "MOV $A 1\nJMP 0");
  harness.send(command::LoadState{harness.scratch / "s"});
  CHECK(harness.view.program->map == nullptr);
  harness.send(command::UndoState{});
  CHECK(harness.view.program->map != nullptr);
}

}  // namespace
}  // namespace curio
