#include <thread>

#include "tests/bench/measure.hpp"

namespace curio::bench {
namespace {

/// The longest time from saving a copy of a bundled program to the view of its new run.
double slowest_reload(const BundledProgram& program) {
  const Scratch scratch;
  const Path source = write_new_files(test_catalog().files_of(program), scratch.folder);
  Controller controller(test_catalog());
  controller.open({{source.string()}});
  const auto running = [&] { return controller.finish()->session().program(); };
  double slowest = 0;
  for (int round = 0; round < 3; ++round) {
    const auto old = running();
    write_file(source, program.source);
    slowest = std::max(slowest, seconds_for([&] {
                         while (running() == old) {
                           std::this_thread::sleep_until(controller.next_work().value());
                           controller.work();
                           controller.take_view();
                         }
                       }));
  }
  return slowest;
}

}  // namespace

void assembler() {
  const Scratch scratch;
  fmt::print("\nLines assembled        ms  peak MB\n");
  for (const int lines : {10'000, 100'000, 1'000'000}) {
    std::string source = ".macro twice r\n add r, r, r\n add r, r, r\n.endm\n";
    for (int block = 0; block < lines / 5; ++block) {
      source += fmt::format(
          "part{0}: loadi r1, size{0} * 2 ; A name from further on.\n"
          ".again: twice r1\n branch r1, .again\n .word part{0}\nsize{0} = {0} % 1000\n",
          block);
    }
    scratch.write("long.srisc.asm", source);
    Outcome outcome;
    const Words command{curio_binary, "asm", "long.srisc.asm", "-o", "rom"};
    const double seconds = seconds_for([&] { outcome = run_in(scratch.folder, command); }, 3);
    fmt::print("{:<18} {:6.0f} {:8}\n", with_commas(static_cast<u64>(lines)), 1000 * seconds,
               outcome.usage.ru_maxrss / 1000);
  }
  double slowest = 0;
  for (const BundledProgram& program : test_catalog().programs) slowest = std::max(slowest, slowest_reload(program));
  fmt::print("From a save to the restart, the slowest bundled program takes {:.0f} ms\n", 1000 * slowest);
}

}  // namespace curio::bench
