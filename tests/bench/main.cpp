// ./dev bench [PART...] [--retro EMULATOR CHECKOUT]. docs/speed.md has the method.
#include "tests/bench/measure.hpp"

int main(int count, char** arguments) try {
  using namespace curio;
  const auto parts = std::to_array<std::pair<std::string_view, void (*)()>>({
      {"memory", bench::memory},  // First, since a child's peak starts at the size of its parent.
      {"engines", bench::engines},
      {"programs", bench::programs},
      {"assembler", bench::assembler},
      {"compiler", bench::compiler},
      {"history", bench::history},
      {"editing", bench::editing},
      {"debugger", bench::debugger},
  });
  Words chosen(arguments + 1, arguments + count);
  const bool all = chosen.empty();
  for (const auto& [name, run] : parts) {
    if (std::erase(chosen, name) != 0 || all) run();
  }
  if (chosen.size() == 3 && chosen[0] == "--retro") {
    bench::retro(std::filesystem::absolute(chosen[1]), std::filesystem::absolute(chosen[2]));
  } else if (!chosen.empty()) {
    throw Error(
        "usage: ./dev bench [memory engines programs assembler compiler history editing debugger] [--retro EMULATOR "
        "CHECKOUT]");
  }
  return 0;
} catch (const std::exception& error) {
  curio::write_all(2, curio::printable(error.what()) + '\n');
  return 1;
}
