// Times the assembler and the C compiler, and how long a saved source takes to restart.
#include <thread>

#include "engine/programs/loading/source_writing.hpp"
#include "tests/bench/measure.hpp"

namespace curio::bench {
namespace {

/// Returns the longest time from saving a change to the view of the new run. In C, each source gets one change. In
/// assembly, the main source gets three.
double slowest_reload(const CarriedFiles& files) {
  const Scratch scratch;
  const Path source = write_new_files(files, scratch.folder);
  Controller controller(test_catalog());
  controller.open({{is_c_source(source) ? scratch.folder : source}});
  const auto running = [&] { return controller.settled_timeline()->session().program(); };
  double slowest = 0;
  CarriedFiles edited;
  std::ranges::copy_if(files, std::back_inserter(edited),
                       [](const CarriedFile& file) { return is_c_source(file.name); });
  edited.resize(std::max<size_t>(edited.size(), 3), files[0]);
  for (const CarriedFile& file : edited) {
    const auto old = running();
    scratch.write(file.name, scratch.read(file.name) + '\n');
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

/// Returns a game of 100 sources with ten small functions each, which share one header.
CarriedFiles hundred_files() {
  CarriedFiles files{{"main.c", ""}, {"game.h", "#include <curio.h>\n#include <stdio.h>\nextern int score;\n"}};
  std::string calls;
  for (int file = 1; file < 100; ++file) {
    std::string text = "#include \"game.h\"\nstatic struct { int x, y; } things[10];\n";
    std::string moves;
    for (int thing = 0; thing < 10; ++thing) {
      text += fmt::format(
          "static void move{0}(void) {{\n  things[{0}].x += get_held(PAD_RIGHT) * {1};\n"
          "  if (things[{0}].x > 160) printf(\"%d\\n\", ++score);\n  draw_pixel(things[{0}].x, things[{0}].y++, "
          "{1});\n}}\n",
          thing, file);
      moves += fmt::format("  move{}();\n", thing);
    }
    files.push_back({fmt::format("part{}.c", file), fmt::format("{}void part{}(void) {{\n{}}}\n", text, file, moves)});
    files[1].bytes += fmt::format("void part{}(void);\n", file);
    calls += fmt::format("    part{}();\n", file);
  }
  files[0].bytes =
      "#include \"game.h\"\nint score;\nint main(void) {\n  for (open_screen(160, 96);; next_frame()) {\n" + calls +
      "  }\n}\n";
  return files;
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
  for (const BundledProgram& program : test_catalog().programs) {
    if (!is_c_source(program.source_name))
      slowest = std::max(slowest, slowest_reload(test_catalog().files_of(program)));
  }
  fmt::print("From a save to the restart, the slowest bundled program takes {:.0f} ms\n", 1000 * slowest);
}

void compiler() {
  constexpr int kinds = 45;
  std::string game = "#include <curio.h>\n#include <stdio.h>\nstruct { int x, y, speed; } things[16];\nint score;\n";
  std::string calls;
  for (int kind = 0; kind < kinds; ++kind) {
    game += fmt::format(R"(void move{0}(int count) {{
  for (int i = 0; i < count; ++i) {{
    things[i].x += things[i].speed * {0} / 7;
    if (things[i].x > 160 || get_held(PAD_A)) things[i].speed = -things[i].speed;
    if (get_distance(things[i].x, things[i].y, {0}, 9) < 8) score += {0};
    fill_circle(things[i].x, things[i].y, 3, {0});
  }}
  if (score % 97 == {0}) printf("%d\n", score);
}}

)",
                        kind);
    calls += fmt::format("    move{}(get_random(2));\n", kind);
  }
  game += "int main(void) {\n  for (open_screen(160, 96);; next_frame()) {\n" + calls + "  }\n}\n";
  fmt::print("\nFrom a save of C to the restart   lines     ms\n");
  const auto measure = [](std::string_view name, const CarriedFiles& files) {
    i64 lines = 0;
    for (const auto& [file, text] : files)
      lines += is_c_source(file) || file.ends_with(".h") ? std::ranges::count(text, '\n') : 0;
    fmt::print("{:<32} {:6} {:6.0f}\n", name, lines, 1000 * slowest_reload(files));
  };
  for (const char* name : {"game.c", "game.nvp.c", "game.ngaro.c"}) measure(name, {{name, game}});
  measure("100 files", hundred_files());
  for (const BundledProgram& program : test_catalog().programs) {
    if (is_c_source(program.source_name)) measure(program.name, test_catalog().files_of(program));
  }
}

}  // namespace curio::bench
