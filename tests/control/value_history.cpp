// A value's whole history in assembly: its writers, its plot, and the search that finds them.

#include "engine/debug/value_search.hpp"
#include "tests/control/harness.hpp"

namespace curio {
namespace {

/// `count` goes up by one in each frame, but in frame 7 a library's routine overwrites it for a moment.
constexpr std::string_view stray_writer = R"(.include "game"
.include "memory"
main:   increase count, 1
        get r3, count
        if_nei r3, 8, wait
        call3 copy_words, count, table, 1
        put r3, count
wait:   next_frame
        jump main
count:  .word 0
table:  .word -5, 2, 3
        .org 0x8000
never:  .word 9)";

class HistoryHarness : public ControllerHarness {
 public:
  explicit HistoryHarness(int frames, std::string_view source = stray_writer, Engine engine = Engine::Auto) {
    send(command::ShowDebugger{});
    send(command::Open{{.request = {scratch.write("p.srisc.asm", source), "", {.engine = engine}}, .debug = true}});
    REQUIRE(view.source_errors == "");
    while (frames-- > 0) send_and_wait(command::Move::NextFrame);
  }

  const ValueHistory& find(const std::string& expression) {
    send_and_wait(command::FindWrites{expression});
    REQUIRE(failures == "");
    return *view.debug->value_history;
  }
};

std::string writers_in(const ValueHistory& history) {
  std::string text;
  for (const u32 index : history.writers_by_count())
    text += fmt::format("{}={} ", history.writers[index].name, history.writers[index].count);
  return text;
}

TEST_CASE("every line that has written a value is listed, and a library's write counts for its caller") {
  for (const Engine engine : {Engine::Interpreter, Engine::Translator}) {
    HistoryHarness harness(20, stray_writer, engine);
    const ValueHistory history = harness.find("signed(word[count])");
    CHECK(writers_in(history) == "p.srisc.asm:6=1 p.srisc.asm:7=1 p.srisc.asm:3=20 ");
    CHECK(history.initial == 0);
    CHECK(history.range.low == -5);
    CHECK(history.range.high == 20);

    const ValueHistory::Write dip = history.write_near(0.5, 0, 1).value();
    CHECK(dip.value == -5);
    CHECK(history.writers[dip.writer].source == "call3 copy_words, count, table, 1");
    harness.send(command::GoTo{dip.moment, "There"});
    CHECK(harness.view.reason == "There, in the call at p.srisc.asm:6");
    CHECK(harness.value("word[count]") == 8);
    harness.send_and_wait(command::Move::Step);
    CHECK(harness.value("signed(word[count])") == -5);
    CHECK(writers_in(harness.find("count")) == writers_in(history));  // The future counts too.
  }
}

TEST_CASE("a click between writes goes to that frame, and never beyond the run") {
  HistoryHarness harness(150);
  const ValueHistory& history = harness.find("never");
  CHECK(!history.write_near(0.5, 0.5, 1));
  harness.send(command::GoTo{history.moment_at(0.5)});
  CHECK(harness.view.now.frame == 75);
  harness.send(command::GoTo{{9000, 0}});
  CHECK(harness.view.now.frame == 150);
}

TEST_CASE("a value is named by a label, an address, a range or a read of memory") {
  HistoryHarness harness(3);
  CHECK(harness.find("[count]").range.high == 3);
  CHECK(harness.find(std::to_string(harness.value("count"))).count == 3);
  CHECK(harness.find("count..table+11").format.kind == NumberFormat::Kind::NoNumber);
  CHECK(harness.find("table").count == 0);
  CHECK(harness.find("never").initial == 9);
  for (const auto& [text, problem] : {std::pair("r3", "r3 is not in memory; for what it points to, write [r3]"),
                                      {"cuont", "unknown name 'cuont'"},
                                      {"0x7FFFFFFF", "outside memory"}}) {
    harness.send(command::FindWrites{text});
    CHECK(std::exchange(harness.failures, {}) == Having{problem});
    CHECK(harness.view.state == RunState::Paused);
  }
}

TEST_CASE("the search shows its progress, can be cancelled, and leaves the present as it was") {
  HistoryHarness harness(40);
  harness.send(command::Seek{30});
  harness.send(Edit{"memory", static_cast<u32>(harness.value("count")), 100});
  const std::string present = digest_of(harness.session().machine());
  const u64 stops = harness.view.stops;
  for (const bool cancels : {true, false}) {
    harness.send(command::FindWrites{"[count]"});
    CHECK(harness.view.searched == 0);
    REQUIRE(harness.work_until([&] { return harness.view.searched > 0; }));
    if (cancels) harness.send(command::Pause{});
    REQUIRE(harness.work_until([&] { return harness.view.state == RunState::Paused; }));
    CHECK(!harness.view.searched);
    CHECK(harness.view.stops == stops);
    CHECK((harness.view.debug->value_history == nullptr) == cancels);
    CHECK(digest_of(harness.session().machine()) == present);
  }
  CHECK(writers_in(*harness.view.debug->value_history) == Having{"(your edits)=1 p.srisc.asm:3=30 "});
  CHECK(harness.view.debug->value_history->writers.back().last.value == 100);
}

TEST_CASE("writes in a future that was dropped cannot be picked, and a restart forgets the history") {
  HistoryHarness harness(20);
  harness.find("count");
  harness.send(command::Seek{5});
  harness.send(command::Send{InputEvent::press(Button::A)});
  harness.send_and_wait(command::Move::NextFrame);
  const ValueHistory& history = *harness.view.debug->value_history;
  CHECK(history.write_near(1, 1, 1).value().value == 5);
  CHECK(!history.next_write_of(history.writers.at(1), 0));
  harness.send(command::Reset{});
  CHECK(harness.view.debug->value_history == nullptr);
}

TEST_CASE("the search skips the stretches that have left the value's page alone") {
  const auto session = boot("srisc", R"(
again:  add r1, r1, r7
        loadi r7, 1
        loadi r2, 2500
        sub r2, r2, r1
        bne r2, again
        store r1, r0, 0x8000
        jump again)",
                            {.clock = 6000});
  History history(*session);
  for (int frame = 0; frame < 200; ++frame) {
    run_frames(*session, 1);
    history.take_snapshot();
  }
  CallTracker calls(*session);
  const Labels labels;
  ValueSearch search(*session, history, calls, "word[0x8000]", {*session->program(), session->machine(), labels});
  int slices = 1;
  while (!search.work()) ++slices;
  CHECK(slices <= 3);
  CHECK(search.result().count == 1);
  CHECK(search.result().range.high == 2500);
}

TEST_CASE("a summary stays small, and keeps a single spike and a NaN among a million writes") {
  constexpr u64 count = 1'000'000;
  ValueHistory history("x", {NumberFormat::Kind::Float}, {}, {6000, count});
  for (size_t index = 0; index < 2 * ValueHistory::most_writers; ++index) history.add_writer({"line"});
  for (u64 step = 0; step < count; ++step) {
    double value = step == 123'456 ? 1e30 : 0.5;
    if (step == 700'000) value = std::numeric_limits<double>::quiet_NaN();
    history.add({{step * 6000 / count, step}, value, 0});
  }
  CHECK(history.writers.size() == ValueHistory::most_writers + 1);
  const ValueHistory::Writer& writer = history.writers[0];
  CHECK(writer.count == count);
  CHECK(writer.samples.size() <= ValueHistory::most_samples);
  CHECK(history.next_write_of(writer, unlimited).value().moment.step == 0);
  CHECK(history.next_write_of(writer, writer.samples.back().moment.step).value().moment.step == count - 1);
  CHECK(history.write_near(0.125, 1, 0.005).value().moment.step == 123'456);
  CHECK(history.write_near(0.7, 1, 0.005).value().moment.step == 700'000);
  CHECK(history.format.text_of(history.range.high) == "1e+30");
}

}  // namespace
}  // namespace curio
