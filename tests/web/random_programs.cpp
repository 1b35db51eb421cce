// curio_random_programs FIRST_SEED COUNT prints random programs for engines.cpp, each as a line of hex. Making them
// takes the assembler and the lowering, which a page lacks.

#include "tests/support/random_programs.hpp"

#include "engine/base/entries.hpp"

namespace curio {
namespace {

std::string bytes_of_words(const std::vector<u32>& words) {
  return {reinterpret_cast<const char*>(words.data()), 4 * words.size()};
}

std::string encoded_program(u64 seed) {
  Random random(seed);
  const MachineType& type = *random.pick(all_machines());
  const RandomProgram program = any_random_program(type, random);
  std::string bytes;
  put_entry(bytes, "machine", type.id);
  put_entry(bytes, "rom", program.rom);
  put_entry(bytes, "starts", bytes_of_words(program.starts));
  put_entry(bytes, "data", bytes_of_words(program.data));
  put_entry(bytes, "memory", bytes_of_words({static_cast<u32>(program.memory)}));
  return bytes;
}

}  // namespace
}  // namespace curio

int main(int count, char** arguments) try {
  if (count != 3) throw curio::Error("usage: curio_random_programs FIRST_SEED COUNT");
  const curio::u64 first = std::stoull(arguments[1]);
  for (curio::u64 seed = first; seed < first + std::stoull(arguments[2]); ++seed)
    fmt::print("{}\n", curio::hex_of(curio::encoded_program(seed)));
  return 0;
} catch (const std::exception& error) {
  std::fputs(error.what(), stderr);
  return 1;
}
