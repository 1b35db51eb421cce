// The debugger on programs in assembly: steps, breakpoints, watchpoints, backward searches and the profile.
#include "engine/debug/inspection/memory_search.hpp"
#include "tests/control/desk.hpp"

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
  Desk desk;
  desk.debug("p.ngaro.asm", counting_program);
  desk.order(Move::Step);
  desk.order(Move::StepOver);
  CHECK(desk.place() == "after");
  desk.order(Move::StepBackOver);
  CHECK(desk.view.now.step == 1);

  for (int call = 0; call < 2; ++call) desk.order(command::RunTo{static_cast<u32>(desk.value("inner"))});
  CHECK(desk.session().machine().call_stack(9).size() == 2);
  desk.order(Move::StepOver);
  CHECK(desk.place() == "leave");
  CHECK(desk.session().machine().call_stack(9).size() == 2);
  desk.order(Move::StepOut);
  CHECK(desk.session().machine().call_stack(9).size() == 1);
  desk.order(Move::StepOut);
  desk.order(Move::StepOverLine);
  desk.order(Move::StepOverLine);
  CHECK(desk.place() == "store");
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
    Desk desk;
    desk.debug(program.first, program.second);
    const auto address = [&](const char* label) { return static_cast<u32>(desk.value(label)); };
    const auto here = [&] { return address_of(desk.session().machine().location()); };
    if (here() != address("first")) desk.order(command::RunTo{address("first")});
    desk.order(Move::StepOverLine);
    CHECK(here() == address("next"));
    desk.order(Move::StepBackOver);
    CHECK(here() == address("first"));
    desk.order(command::RunTo{address("inside")});
    desk.order(Move::StepOut);
    CHECK(here() == address("next"));
  }
}

TEST_CASE("stepping back undoes each step on every machine") {
  on_every_machine([](std::string_view machine) {
    Desk desk;
    desk.debug(fmt::format("p.{}.asm", machine), sample_program(machine).map->files[0].text);
    desk.send(command::Send{InputEvent::type("qwerqwer")});
    std::vector<std::string> digests;
    for (int step = 0; step < 40; ++step) {
      desk.order(Move::Step);
      digests.push_back(digest_of(desk.session().machine()));
    }
    for (; !digests.empty(); digests.pop_back()) {
      CHECK(digest_of(desk.session().machine()) == digests.back());
      CHECK(desk.view.debug->trail.size() == digests.size());
      desk.order(Move::StepBack);
    }
    CHECK(desk.view.now.step == 0);
  });
}

TEST_CASE("breakpoints have conditions, hit counts and logs, and work backwards") {
  Desk desk;
  desk.debug("p.ngaro.asm", counting_program);
  desk.send(Breakpoint{.where = "sleep", .condition = "[counter] % 3 == 0 && ip > 0", .from_hit = 2});
  desk.send(Breakpoint{.where = "store", .log_only = true, .log_value = "data[1]"});
  desk.order(command::Resume{});
  CHECK(desk.view.reason == "Breakpoint at sleep");
  CHECK(desk.value("[counter]") == 6);
  CHECK(desk.view.debug->log.size() == 6);
  CHECK(desk.view.debug->log.back() == Having{"data[1] = 6"});
  desk.order(command::Resume{});
  CHECK(desk.value("[counter]") == 9);
  desk.order(Move::ReverseContinue);
  CHECK(desk.value("[counter]") == 6);
  CHECK(desk.view.debug->breakpoints.at(1).hits == 2);
  desk.send(command::RemoveBreakpoint{2});
  desk.order(Move::ReverseContinue);
  CHECK(desk.view.now.step == 0);
}

TEST_CASE("watchpoints see reads, writes and ports") {
  const auto first_stop = [](const Breakpoint& breakpoint) {
    Desk desk;
    desk.debug("p.ngaro.asm", counting_program);
    desk.send(breakpoint);
    desk.order(command::Resume{});
    return desk.view.reason + " / " + desk.place();
  };
  CHECK(first_stop({.kind = Kind::Read, .where = "counter"}) == "Read of counter / again+3");
  CHECK(first_stop({.kind = Kind::Write, .where = "counter"}) == "Write to counter / store+1");
  CHECK(first_stop({.kind = Kind::ReadOrWrite, .where = "6000004..6000009"}) == "Write to 6000004 / sleep");
  CHECK(first_stop({.kind = Kind::Port, .where = "16"}) == "Write to port 16 / sleep+5");
}

TEST_CASE("a bad expression gets a message") {
  Desk desk;
  desk.debug("p.ngaro.asm", counting_program);
  desk.send(Breakpoint{.where = "start", .condition = "[countr] > 1"});
  CHECK(desk.view.debug->breakpoints.at(1).problem == "unknown name 'countr'; did you mean 'counter'?");
  CHECK(refusal_of([&] { desk.value("[7000000]"); }) == "address 7000000 is outside memory");
  CHECK(refusal_of([&] { desk.value("data[0]"); }) == "the data stack has no item 0");
  CHECK(refusal_of([&] { desk.value("1 +"); }) == Having{"expected"});
}

TEST_CASE("who wrote a cell, a pixel and a character") {
  Desk desk;
  desk.debug("p.ngaro.asm", counting_program);
  for (int frame = 0; frame < 9; ++frame) desk.order(Move::NextFrame);
  const Moment origin = desk.view.now;
  desk.order(command::WhoWrote{12345});
  CHECK(desk.news == Having{"Nothing has written 12345"});
  CHECK(desk.view.now == origin);
  desk.order(command::WhoWrote{static_cast<u32>(desk.value("counter"))});
  CHECK(desk.place() == "store");
  CHECK(desk.value("[counter]") == 8);
  desk.order(command::WhoDrew{{4, 0}});
  CHECK(desk.value("data[0]") == 6'000'004);
  CHECK(desk.view.picture->at({4, 0}) == 0);

  desk.debug("p.nvp.asm", "print *text\nsecond: print *text\nprint *text\nhalt\ntext: .string \"ab\"");
  desk.order(command::Resume{});
  desk.order(command::WhoDrew{{3 * 8, 5}});
  CHECK(desk.place() == "second");
}

TEST_CASE("a fault calls the debugger, and can be stepped back from and mended") {
  Desk desk;
  desk.debug("p.nvp.asm", "bp\nloadc r1 200000\nbad: rloads r0 r1\nhalt");
  desk.order(command::Resume{});
  CHECK(desk.view.reason == "The program asked for a pause");
  const u64 debugger_requests = desk.view.debugger_requests;
  desk.order(command::Resume{});
  CHECK(desk.view.state == RunState::Faulted);
  CHECK(desk.view.debugger_requests == debugger_requests + 1);
  CHECK(desk.place() == "bad");
  desk.order(Move::StepBack);
  CHECK(desk.value("r1") == 0);
  desk.order(Move::Step);
  desk.send(Edit{"r1", 0, 4});
  desk.order(command::Resume{});
  CHECK(desk.view.state == RunState::Halted);
  desk.order(Move::StepBack);
  CHECK(desk.value("r1") == 4);
  desk.send(Edit{"memory", 0, 256});
  CHECK(desk.failures == "256 does not fit in a byte\n");
}

TEST_CASE("a breakpoint follows its line through a reload, and survives a reset") {
  Desk desk;
  desk.debug("p.ngaro.asm", counting_program);
  desk.send(Breakpoint{.line = SourceLine{0, 5}});
  desk.order(command::Resume{});
  const auto old = desk.view.program;
  desk.scratch.write("p.ngaro.asm", "nop\nnop\n" + std::string(counting_program));
  REQUIRE(desk.work_until([&] { return desk.view.program != old && is_stopped(desk.view.state); }));
  CHECK(desk.place() == "store");
  CHECK(desk.view.debug->breakpoints.at(1).line == SourceLine{0, 7});
  desk.send(command::Reset{});
  desk.order(command::Resume{});
  CHECK(desk.place() == "store");
}

TEST_CASE("the profile counts steps by label and by line, and accesses by address") {
  Desk desk;
  desk.debug("p.kram.asm", "one: POKE $A 0x200\ntwo: MOV $B 1\nMOV $B 1\nJMP one");
  desk.send(command::SetProfiling{});
  desk.order(Move::NextFrame);
  const Profile& profile = *desk.view.debug->profile;
  CHECK(profile.steps == 100);
  CHECK(profile.by_label.at(0).name == "two");
  CHECK(profile.by_label.at(0).steps == 75);
  CHECK(profile.by_line.size() == 4);
  CHECK(profile.heat.back().address == 0x200);
  CHECK(profile.heat.back().counts[0] == std::array<u64, 3>{0, 0, 25});
}

TEST_CASE("memory is searched for text and values, going round at the end") {
  Desk desk;
  desk.debug("p.ngaro.asm", "nop\n.byte \"find\"\n.word -5, 7");
  CHECK(find_in_memory("\"ind\"", desk.context(), 6'999'000) == 2U);
  CHECK(find_in_memory("-5 7", desk.context(), 0) == 5U);
  CHECK(find_in_memory("7 -5", desk.context(), 0) == std::nullopt);
}

TEST_CASE("a port breakpoint takes a device's address as a negative number too") {
  Desk desk;
  desk.debug("p.srisc.asm", "PAD = -220\nload r1, r0, PAD\nnext: jump $");
  desk.send(Breakpoint{.kind = Breakpoint::Kind::Port, .where = "PAD"});
  desk.order(command::Resume{});
  CHECK(desk.view.reason == "Read of port 0xffffff24");
}

TEST_CASE("a state from before an edit runs without the source, which comes back when the load is undone") {
  Desk desk;
  desk.debug("p.rm", "JMP 0");
  desk.send(command::Save{command::Save::What::State, desk.scratch / "s"});
  desk.debug("p.rm", "MOV $A 1\nJMP 0");
  desk.send(command::LoadState{desk.scratch / "s"});
  CHECK(desk.view.program->map == nullptr);
  desk.send(command::UndoState{});
  CHECK(desk.view.program->map != nullptr);
}

}  // namespace
}  // namespace curio
