// Seeing what a game in C does: its printed text, its profile, and the history of its values.

#include "tests/c/c_rig.hpp"
#include "tests/control/harness.hpp"

namespace curio {
namespace {

constexpr std::string_view observed_game = R"(#include <curio.h>
#include <setjmp.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct { char name[4]; int score; } player;
struct { char low; signed char high; } bytes;
enum Mood { CALM, ANGRY } mood;
double height;
unsigned char pixels[16 * 16];
int numbers[5] = {3, 1, 4, 1, 5};
volatile int length = 8, sink;
jmp_buf escape;

static inline __attribute__((always_inline)) void spin(int count) {
  for (int i = 0; i < count; ++i) sink = i;
}
__attribute__((noinline)) static int compare(const void* left, const void* right) {
  return *(const int*)left - *(const int*)right;
}
__attribute__((noinline)) static void give_up(void) { longjmp(escape, 1); }
__attribute__((noinline)) static void bump(int* counter) { ++*counter; }  // bump
__attribute__((noinline)) static void other(void) {
  volatile int filler[8] = {7, 7, 7, 7, 7, 7, 7, 7};
  sink = filler[0];
}

__attribute__((noinline)) void update(int frame) {  // update
  int on_stack = frame;  // stack
  bump(&on_stack);
  sink = on_stack;
  int total = 0;  // zero
  for (int i = 1; i <= 3; ++i) {
    total += i * length;  // sum
  }
  player.score += total / 48;  // score
  height = frame * -0.25;  // height
  bytes.low = 1;
  if (frame == 3) memset(player.name, 0, length);  // stray
  if (frame == 4) bytes.high = -2;  // high
  if (frame == 5) mood = ANGRY;
  spin(20);  // spin
}

int main(void) {
  printf("start\n");
  open_screen_at(16, 16, pixels);
  qsort(numbers, 5, sizeof(int), compare);
  if (setjmp(escape) == 0) give_up();
  for (int frame = 0;; ++frame) {
    update(frame);  // call
    other();
    fill_rectangle(0, 0, 4, 4, frame);  // fill
    printf("\x1B[1mscore %d\n", player.score);  // print
    next_frame();
  }
}
)";

class ObservedGame : public ControllerHarness {
 public:
  ObservedGame(std::string_view machine, char level) {
    controller.on_hidden_text = [this](std::string_view text) { terminal += text; };
    send(command::ShowDebugger{});
    launch = {.request = {.file = scratch.write("game.c", observed_game),
                          .machine = std::string(machine),
                          .c = {.optimisation = level}},
              .profile = scratch / "stacks"};
    controller.open(launch);
    send(command::Pause{});
    send(command::SetProfiling{});
    while (view.debug->log.size() < 7) send_and_wait(command::Move::NextFrame);
  }

  static std::string place_of(std::string_view mark) {
    return fmt::format("game.c:{}", line_marked(observed_game, mark));
  }
  std::string present_line() {
    c::CallStack stack = context().c_stack();
    return stack.at(0) != nullptr && stack.at(0)->line.line != 0 ? stack.map.short_name_of(stack.at(0)->line) : "";
  }

  const ValueHistory& find(const std::string& expression) {
    send_and_wait(command::FindWrites{expression});
    REQUIRE(failures == "");
    return *view.debug->value_history;
  }
  /// Describes a value's history by the marks of its writers' lines, their counts, and the range of the value.
  std::string summary_of(const std::string& expression) {
    const ValueHistory& history = find(expression);
    std::string text;
    for (const u32 index : history.writers_by_count()) {
      const ValueHistory::Writer& writer = history.writers[index];
      text += fmt::format("{}={} ", writer.source.substr(writer.source.rfind(' ') + 1), writer.count);
    }
    return text + history.format.text_of(history.range.low) + ".." + history.format.text_of(history.range.high);
  }

  LaunchOptions launch;
  std::string terminal;
};

void check_printing(ObservedGame& game) {
  CHECK(game.terminal == "start\nscore 1\nscore 2\nscore 3\nscore 0\nscore 1\nscore 2\n");
  game.send_and_wait(command::GoTo{game.view.debug->log.at(3).moment, "", /*leaves_library=*/true});
  CHECK(game.present_line() == ObservedGame::place_of("print"));
  CHECK(game.value("player.score") == 3);
}

void check_profile(ObservedGame& game) {
  const Profile profile = *game.view.debug->profile;
  const Profile::Entry& costliest = profile.by_line.at(0);
  CHECK(costliest.name == ObservedGame::place_of("print"));
  CHECK(costliest.callees.at(0).name == "printf");
  const auto spin = std::ranges::find(profile.by_label, "spin", &Profile::Entry::name);
  REQUIRE(spin != profile.by_label.end());
  CHECK(spin->callers.at(0).name == "update " + ObservedGame::place_of("spin"));

  REQUIRE(game.controller.write_results(game.launch, {}) == Success);
  const std::string stacks = '\n' + contents_of(game.launch.profile);
  for (const char* stack : {"main;printf", "main;qsort;compare", "main;give_up;longjmp", "main;update;spin",
                            "main;update;memset", "main;update;bump"})
    CHECK(stacks == Having{fmt::format("\n{} ", stack)});
  CHECK(stacks.find("printf;") == std::string::npos);
  u64 sum = 0;
  for (std::string_view rest = trim(stacks); !rest.empty();) {
    take_until(rest, " ");
    sum += parse_number(take_until(rest, "\n")).value();
  }
  CHECK(sum == game.view.now.step);
}

void check_globals(ObservedGame& game) {
  CHECK(game.summary_of("player.score") == "stray=1 score=6 0..4");
  const ValueHistory& score = *game.view.debug->value_history;
  const ValueHistory::Write third = score.writers.at(0).samples.at(2);
  game.send(command::GoTo{third.moment});
  CHECK(game.present_line() == ObservedGame::place_of("score"));
  CHECK(game.value("player.score") == 2);
  CHECK(game.summary_of("height") == "height=6 -1.25..0");
  CHECK(game.summary_of("bytes.high") == "high=1 -2..0");
  CHECK(game.summary_of("&pixels[17]") == "fill=6 0..5");
  CHECK(game.summary_of("mood").ends_with("CALM..ANGRY"));
  CHECK(game.find("player").count == 6 + 2);
}

TEST_CASE("a game's printed text, profile and values can be seen on every machine") {
  on_c_machines([](std::string_view machine) {
    ObservedGame game(machine, machine == "nvp" ? '2' : 'g');
    check_profile(game);
    check_printing(game);
    check_globals(game);
    if (machine == "nvp") return;
    // The game stands in `update`.
    CHECK(game.summary_of("on_stack") == "stack=6 bump=6 0..6");
    CHECK(game.summary_of("total") == "zero=6 sum=18 0..48");
    CHECK(game.summary_of("frame") == "update=6 0..5");
    game.send(command::FindWrites{"player.score + 1"});
    CHECK(game.failures == Having{"player.score + 1 is no variable, and has no address"});
  });
}

}  // namespace
}  // namespace curio
