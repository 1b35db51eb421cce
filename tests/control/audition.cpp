// Tests when the debugger's playing of a tune begins and ends.

#include "tests/control/harness.hpp"

namespace curio {
namespace {

TEST_CASE("an audition sounds while the program is paused, changes nothing, and ends with the pause or the debugger") {
  ControllerHarness harness;
  harness.send(command::Open{{.request = {harness.scratch.write(
                                  "p.srisc.asm", ".include \"game\"\nagain: next_frame\njump again\n.tune \"a/1\"")}}});
  REQUIRE(harness.work_until([&] { return harness.session().now().frame > 0; }));
  SoundQueue& queue = harness.controller.sound();
  const auto start = [&] {
    harness.send_and_wait(command::Pause{});
    Region& memory = harness.session().machine().memory();
    const size_t end = harness.session().program()->rom.size();
    queue.audition(std::make_unique<Audition>(memory, end, find_sounds(memory, end).at(0), /*loops=*/true));
  };
  const auto sounds = [&] {
    Samples samples{};
    queue.fill(samples);
    return samples[700] != 0;
  };
  start();
  const std::string before = digest_of(harness.session().machine());
  CHECK(sounds());
  CHECK(digest_of(harness.session().machine()) == before);
  for (const Command& ending :
       std::to_array<Command>({command::Resume{}, command::ShowDebugger{false}, command::Close{}})) {
    start();
    CHECK(sounds());
    harness.send(ending);
    CHECK(!sounds());
  }
}

}  // namespace
}  // namespace curio
