// Runs the benchmarks that `./dev bench [PART...] [OPTION...]` names. docs/speed.md has the method.
#include "tests/bench/measure.hpp"

int main(int count, char** arguments) try {
  using namespace curio;
  const auto parts = std::to_array<std::pair<std::string_view, void (*)()>>({
      {"memory", bench::memory},  // First, since a child's peak starts at the size of its parent.
      {"engines", bench::engines},
      {"c", bench::compiled_code},
      {"programs", bench::programs},
      {"drawing", bench::drawing},
      {"assembler", bench::assembler},
      {"compiler", bench::compiler},
      {"history", bench::history},
      {"editing", bench::editing},
      {"debugger", bench::debugger},
      {"stepping", bench::stepping},
      {"libretro", bench::libretro},
      {"values", bench::value_history},
  });
  Words chosen(arguments + 1, arguments + count);
  const bool all = chosen.empty();
  for (const auto& [name, run] : parts) {
    if (std::erase(chosen, name) != 0 || all) run();
  }
  if (chosen.size() == 3 && chosen[0] == "--retro") {
    bench::retro(std::filesystem::absolute(chosen[1]), std::filesystem::absolute(chosen[2]));
  } else if (chosen.size() == 3 && chosen[0] == "--agreement" && parse_number(chosen[1]) && parse_number(chosen[2])) {
    bench::agreement(*parse_number(chosen[1]), *parse_number(chosen[2]));
  } else if (!chosen.empty()) {
    throw Error(
        "usage: ./dev bench [memory engines c programs drawing assembler compiler history editing debugger\n"
        "                    stepping libretro values]\n"
        "       ./dev bench --retro EMULATOR CHECKOUT\n       ./dev bench --agreement FIRST_SEED COUNT");
  }
  return 0;
} catch (const std::exception& error) {
  curio::write_all(2, curio::printable(error.what()) + '\n');
  return 1;
}
