// The Controller as a state machine: every command in every state, its pacing, and the real thread.
#include <map>
#include <set>

#include "engine/control/emulation_thread.hpp"
#include "engine/debug/inspection/snapshot_machine.hpp"
#include "engine/runtime/history/save_state.hpp"
#include "tests/control/harness.hpp"

namespace curio {
namespace {

/// This program runs a frame at a time. The key "w" makes it wait, "h" halt, and "f" fault.
constexpr std::string_view key_driven_program = R"(
again:  lit 16 in lit 1000 ! lit 1 lit 16 out lit 1 in
        dup lit 'h' =jump 5000000
        dup lit 'f' =jump fault
        lit 'w' !jump again
        wait jump again
fault:  lit -1 @)";

void bring_to(ControllerHarness& harness, RunState state) {
  using enum RunState;
  if (state == Empty) return;
  harness.debug("p.ngaro.asm", key_driven_program);
  harness.send(command::Resume{});
  REQUIRE(harness.work_until([&] { return harness.view.now.frame >= 3; }));
  if (state == Paused) harness.send(command::Pause{});
  if (state == Replaying) {
    REQUIRE(harness.work_until([&] { return harness.view.now.frame >= 20; }));
    harness.send(command::Pause{});
    harness.scratch.write("p.ngaro.asm", "nop" + std::string(key_driven_program));
  }
  if (state == Rewinding) harness.send(command::Rewind{});
  if (state == Searching) harness.send(command::WhoWrote{1000});
  const std::map<RunState, std::string> keys{{Waiting, "w"}, {Halted, "h"}, {Faulted, "f"}};
  if (keys.contains(state)) harness.send(command::Send{InputEvent::type(keys.at(state))});
  REQUIRE(harness.work_until([&] { return harness.view.state == state; }));
}

/// Every command, and the state right after it for each state before it, in the order of RunState: Empty, Running,
/// Waiting, Paused, Halted, Faulted, Rewinding (written B), Searching and Replaying (written C).
std::vector<std::pair<Command, std::string_view>> every_command(const Scratch& scratch) {
  using namespace command;
  const std::string state = scratch.write("s.state", encode_state(*boot("ngaro", std::string(key_driven_program))));
  return {
      {Open{{.request = {scratch.write("other.kram.asm", "JMP 0")}}}, "RRRRRRRRR"},
      {Open{{.request = {scratch / "missing.kram"}}}, "ERWPHFBPP"},
      {Close{}, "EEEEEEEEE"},
      {Reset{}, "ERRPRRRPP"},
      {Pause{}, "EPPPHFPPP"},
      {Resume{}, "ERWRHRRRR"},
      {Hold{true}, "EPPPHFBSC"},
      {Hold{false}, "ERWPHFBSC"},
      {SetSpeed{2}, "ERWPHFBSC"},
      {SetReplayOnSave{}, "ERWPHFBSC"},
      {Send{InputEvent::type("x")}, "ERWPHFBSC"},
      {Scroll{1}, "ERWPHFBPP"},
      {Rewind{true}, "EBBBBBBBB"},
      {Rewind{false}, "ERWPHFRPP"},
      {Seek{1}, "EPPPPPPPP"},
      {GoTo{{1, 0}}, "EPPPPPPPP"},
      {Save{Save::What::State, scratch / "saved"}, "ERWPHFBPP"},
      {Save{Save::What::Recording, scratch / "saved.input"}, "ERWPHFBPP"},
      {LoadState{state}, "ERRPRRRPP"},
      {LoadState{scratch / "other.kram.asm"}, "ERWPHFBPP"},
      {UndoState{}, "ERWPHFBPP"},
      {ShowDebugger{true}, "ERWPHFBSC"},
      {ShowDebugger{false}, "ERWPHFBSC"},
      {Move::Step, "ERRRHRRRR"},
      {Move::StepIntoLine, "ERRRHRRRR"},
      {Move::StepOver, "ERRRHRRRR"},
      {Move::StepOverLine, "ERRRHRRRR"},
      {Move::StepOut, "ERWPHFBPP"},
      {Move::StepOutOfMacro, "ERRRHRRRR"},
      {Move::NextFrame, "ERRRHRRRR"},
      {Move::StepBack, "EPPPPPPPP"},
      {Move::StepBackOver, "ESSSSSSSS"},
      {Move::StepBackOverLine, "ESSSSSSSS"},
      {Move::BackToOwnCode, "ESSSSSSSS"},
      {Move::ReverseContinue, "ESSSSSSSS"},
      {RunTo{0}, "ERRRHRRRR"},
      {WhoWrote{1000}, "ESSSSSSSS"},
      {WhoDrew{{1, 1}}, "ESSSSSSSS"},
      {FindWrites{"1000"}, "ESSSSSSSS"},
      {FindWrites{"nothing"}, "ERWPHFBPP"},
      {Breakpoint{.where = "3"}, "ERWPHFBPP"},
      {RemoveBreakpoint{1}, "ERWPHFBPP"},
      {Edit{"memory", 1001, 1}, "ERWPHPBPP"},
      {SetProfiling{}, "ERWPHFBPP"},
  };
}

TEST_CASE("every command in every state") {
  constexpr std::string_view letters = "ERWPHFBSC";
  const Scratch scratch;
  std::set<size_t> kinds;
  size_t row = 0;
  for (const auto& [command, expected] : every_command(scratch)) {
    CAPTURE(row);
    kinds.insert(command.index());
    std::string reached;
    for (size_t before = 0; before < letters.size(); ++before) {
      ControllerHarness harness;
      bring_to(harness, static_cast<RunState>(before));
      harness.send(command);
      reached += letters[static_cast<size_t>(harness.controller.state())];
      harness.work(2);
      harness.send(command::Pause{});
      CHECK((harness.view.state == RunState::Empty || is_stopped(harness.view.state)));
    }
    CHECK(reached == std::string(expected));
    ++row;
  }
  CHECK(kinds.size() == std::variant_size_v<Command>);
}

TEST_CASE("a stopped ROM gives the thread nothing to wake for, and a waiting one no new views") {
  ControllerHarness harness;
  harness.send(command::Open{{.request = {harness.scratch.write("p.ngaro", program_from("ngaro", "wait").rom)}}});
  REQUIRE(harness.work_until([&] { return harness.view.state == RunState::Waiting; }));
  const int views = harness.views_taken;
  harness.work(200);
  CHECK(harness.views_taken == views);
  CHECK(harness.controller.next_work());
  harness.send(command::Pause{});
  CHECK(!harness.controller.next_work());
}

TEST_CASE("frames fall due sixty times a second, times the speed") {
  ControllerHarness harness;
  harness.send(command::Open{
      {.request = {harness.scratch.write("p.ngaro", program_from("ngaro", std::string(key_driven_program)).rom)}}});
  for (const double speed : {1.0, 0.25}) {
    harness.send(command::SetSpeed{speed});
    harness.work(2);
    const Clock::time_point start = harness.controller.next_work().value();
    const u64 frame = harness.session().now().frame;
    harness.work_until([&] { return harness.controller.next_work() >= start + std::chrono::milliseconds(1999); });
    CHECK(static_cast<double>(harness.session().now().frame - frame) == 120 * speed);
  }
}

TEST_CASE("the real thread takes a storm of commands, and hands over views that never change") {
  const Scratch scratch;
  const auto commands = every_command(scratch);
  const command::Open open{{.request = {scratch.write("p.ngaro.asm", key_driven_program)}}};
  Controller controller(test_catalog());
  std::mutex mutex;
  std::condition_variable woken;
  bool has_news = false;
  {
    EmulationThread thread(controller, [&] {
      const std::scoped_lock lock(mutex);
      has_news = true;
      woken.notify_one();
    });
    Random random(9);
    int views = 0;
    for (int round = 0; round < 150; ++round) {
      for (u32 count = random.below(4); count > 0; --count) thread.send(random.pick(commands).first);
      thread.send(command::Send{InputEvent::type({random.pick(std::string_view("xxxwhf"))})});
      thread.send(round % 10 == 0 ? Command(open) : command::ShowDebugger{});
      std::unique_lock lock(mutex);
      woken.wait(lock, [&] { return std::exchange(has_news, false); });
      lock.unlock();
      const std::optional<View> view = thread.take_update().view;
      if (!view || !view->debug || !view->picture) continue;
      SnapshotMachine mirror(*view->program);
      mirror.show(view->debug->state);
      CHECK(mirror.machine().time.now() == view->now);
      CHECK(view->picture->pixels.size() == view->picture->size.area());
      ++views;
    }
    CHECK(views > 0);
    thread.send(open);
    thread.send(command::Pause{});
  }
  CHECK(controller.state() == RunState::Paused);
}

}  // namespace
}  // namespace curio
