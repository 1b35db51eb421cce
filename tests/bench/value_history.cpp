// How long a value's whole history takes, after two minutes of Wick.
#include "tests/bench/fast_forward.hpp"

namespace curio::bench {

void value_history() {
  const Scratch scratch;
  const std::string play = read_file(project_path("tests/programs/srisc/wick.play"), mebibyte);
  std::string_view rest = play;
  take_until(rest, ":");
  const Path source = project_path(std::string(trim(take_until(rest, "\n"))));
  FastForwardController controller;
  controller.open({.request = {source.string()},
                   .input = scratch.write("wick.input", play.substr(0, play.find("# restart"))),
                   .max_frames = 120 * frames_per_second});
  controller.handle(command::ShowDebugger{});
  controller.work_until_stopped();

  fmt::print("\nA value's history over two minutes of srisc/wick     writes  lines     ms\n");
  for (const char* expression : {"checkpoint_x", "game.ticks", "hero.x", "particles", "SCREEN_MEMORY[20000]"}) {
    const double seconds = seconds_for(
        [&] {
          controller.handle(command::FindWrites{expression});
          controller.work_until_stopped();
        },
        3);
    for (const Notice& notice : controller.take_notices()) {
      if (notice.kind == Notice::Kind::Failure) throw Error("{}", notice.text);
    }
    controller.outdate_view();
    const std::shared_ptr<const ValueHistory> history = controller.take_view().value().debug->value_history;
    fmt::print("{:<48} {:>10} {:6} {:6.0f}\n", expression, with_commas(history->count), history->writers.size(),
               1000 * seconds);
  }
}

}  // namespace curio::bench
