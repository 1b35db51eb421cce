// The interpreters and the translator, timed as whole processes.
#include <nlohmann/json.hpp>

#include <cmath>

#include "tests/bench/measure.hpp"

namespace curio::bench {
namespace {

/// Returns the time of one host cycle, taken as a third of a dependent 64-bit multiply. Figures in cycles vary less
/// between hosts than figures in seconds do.
double seconds_in_cycle() {
  constexpr int rounds = 100'000'000;
  const auto multiply = [] {
    u64 value = 3;
    for (int i = 0; i < rounds; ++i) {
      value *= value;
      asm volatile("" : "+r"(value));
    }
  };
  return seconds_for(multiply, 3) / rounds / 3;
}

/// Returns the seconds that a step takes, over a run of about half a second.
double seconds_in_step(const Scratch& scratch, const Path& file, const char* engine) {
  u64 steps = 20'000'000;
  const auto run = [&] {
    run_in(scratch.folder,
           {curio_binary, file.string(), "--headless", "--engine", engine, "--max-steps", std::to_string(steps)});
  };
  for (int round = 0; round < 2; ++round) steps = static_cast<u64>(0.5 * static_cast<double>(steps) / seconds_for(run));
  return seconds_for(run, 3) / static_cast<double>(steps);
}

double geometric_mean(std::span<const double> numbers) {
  double logarithms = 0;
  for (const double number : numbers) logarithms += std::log(number);
  return std::exp(logarithms / static_cast<double>(numbers.size()));
}

}  // namespace

void engines() {
  const Scratch scratch;
  const double cycle = seconds_in_cycle();
  std::vector<Path> files = benchmark_roms();
  files.emplace_back(scratch.write("rewrites-operand.ngaro.asm", "again: lit 0 1+ lit again+1 ! jump again"));
  files.emplace_back(
      scratch.write("rewrites-opcode.ngaro.asm", "lit 0\nagain: lit op @ lit 1 xor lit op !\nop: 1+ jump again"));
  fmt::print("\nHost cycles for each instruction   interpreter  translator\n");
  for (const Path& file : files) {
    fmt::print("{:<34} {:11.2f} {:11.2f}\n", file.filename().string(),
               seconds_in_step(scratch, file, "interpreter") / cycle, seconds_in_step(scratch, file, "auto") / cycle);
  }
  const auto start = [&] { run_in(scratch.folder, {curio_binary, "316/hello", "--headless", "--max-steps", "1"}); };
  fmt::print("A headless start takes {:.1f} ms\n", 1000 * seconds_for(start, 10));
}

void compiled_code() {
  const Scratch scratch;
  fmt::print("\nC against the host's gcc -O2   host ms  srisc ms  ratio  nvp ms  ratio  and both with curio.h\n");
  const std::string list = contents_of(project_path("tests/bench/c/rounds.txt"));
  std::array<std::vector<double>, 4> ratios;
  for (std::string_view rest = list; !rest.empty();) {
    const std::string_view name = take_until(rest, " ");
    const std::string_view rounds = take_until(rest, "\n");
    const std::string source = project_path("tests/bench/c") / name;
    const std::string definition = fmt::format("-DROUNDS={}", rounds);
    run_in(scratch.folder, {"gcc", "-O2", "-ffp-contract=off", definition, source, "-o", "host", "-lm"});
    std::string columns;
    double best_on_host = std::numeric_limits<double>::infinity();
    for (size_t column = 0;
         const auto& [id, card] :
         {std::pair("srisc", "-DPLAIN"), {"nvp", "-DPLAIN"}, {"srisc", "-DCARD"}, {"nvp", "-DCARD"}}) {
      const std::string machine = id;
      run_in(scratch.folder,
             {curio_binary, "asm", source, "--machine", machine, definition, card, "-o", "rom." + machine});
      std::array<std::string, 2> printed;
      const auto [host, own] =
          best_by_turns([&] { printed[0] = run_in(scratch.folder, {scratch / "host"}).out; },
                        [&] {
                          printed[1] = run_in(scratch.folder, {curio_binary, "rom." + machine, "--headless"}).out;
                        });
      if (printed[0] != printed[1])
        throw Error("{} prints {} on {}, but {} on the host", name, printed[1], machine, printed[0]);
      best_on_host = std::min(best_on_host, host);
      ratios[column++].push_back(own / host);
      columns += fmt::format(" {:8.0f} {:6.2f}", 1000 * own, own / host);
    }
    fmt::print("{:<30} {:7.0f}{}\n", name, 1000 * best_on_host, columns);
  }
  fmt::print("{:<38}", "Geometric mean");
  for (const std::vector<double>& column : ratios) fmt::print(" {:15.2f}", geometric_mean(column));
  fmt::print("\n");
}

void programs() {
  constexpr u64 frames = 120 * frames_per_second;
  const Scratch scratch;
  fmt::print("\nTwo minutes of play, unpaced   million steps  interpreter ms  translator ms  ratio\n");
  for (const BundledProgram& program : test_catalog().programs) {
    const auto seconds_on = [&](const char* engine) {
      const Words command{curio_binary,
                          program.name,
                          "--headless",
                          "--engine",
                          engine,
                          "--report",
                          "report",
                          "--max-frames",
                          std::to_string(frames),
                          "--input",
                          project_path("roms/" + program.name + ".demo").string()};
      return seconds_for([&] { run_in(scratch.folder, command); }, 3);
    };
    const double interpreted = seconds_on("interpreter");
    const double translated = seconds_on("auto");
    fmt::print("{:<30} {:13.1f} {:15.0f} {:14.0f} {:6.1f}\n", program.name,
               nlohmann::json::parse(scratch.read("report"))["steps"].get<double>() / 1e6, 1000 * interpreted,
               1000 * translated, interpreted / translated);
  }
}

void retro(const Path& emulator, const Path& checkout) {
  const Scratch scratch;
  fmt::print("\nRetro 11          other ms  Curio ms  ratio\n");
  for (const std::string name : {"benchmarks/fib", "benchmarks/loop", "benchmarks/fact", "test/core"}) {
    scratch.write("retroImage", contents_of(checkout / "retroImage"));
    std::string input = contents_of(checkout / (name + ".rx")) + "\nbye\n";
    // A benchmark saves an image that runs it at boot, here as Retro's own makefile has it.
    if (name != "test/core") run_in(scratch.folder, {emulator.string(), "--shrink"}, std::exchange(input, {}));
    scratch.write("input.rx", input);
    const auto seconds_of = [&](const Words& command) {
      return seconds_for([&] { run_in(scratch.folder, command); }, 10);
    };
    const double other = seconds_of({emulator.string(), "--with", "input.rx"});
    const double own = seconds_of({curio_binary, "retroImage", "--headless", "--with", "input.rx"});
    fmt::print("{:<16} {:9.1f} {:9.1f} {:6.1f}\n", name, 1000 * other, 1000 * own, other / own);
  }
}

}  // namespace curio::bench
