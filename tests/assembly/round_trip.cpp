// Tests that a disassembly assembles back to the same ROM.

#include "engine/toolchain/assembly/disassembler.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/random_programs.hpp"

namespace curio {
namespace {

std::string check_round_trip(std::string_view machine, const std::string& rom) {
  std::string source = disassemble(test_catalog().machine(machine), rom);
  const Assembly assembly = assemble_text(machine, source);
  CHECK(assembly.errors == "");
  CHECK(assembly.warnings == "");
  CHECK(hex_of(assembly.rom) == hex_of(rom));
  return source;
}

TEST_CASE("any ROM assembles back from its disassembly") {
  on_every_machine([](std::string_view machine) {
    const size_t unit = storage_size(test_catalog().machine(machine).unit);
    for (u64 seed = 0; seed < 12; ++seed) {
      CAPTURE(seed);
      Random random(seed);
      check_round_trip(machine, random.bytes(unit * (1 + random.below(200))));
      std::string rom = random_program(machine, random).rom;
      check_round_trip(machine, rom);
      for (int change = 0; change < 5; ++change) rom[random.below(rom.size())] = static_cast<char>(random.word());
      rom.resize(unit * (1 + random.below(rom.size() / unit)));
      check_round_trip(machine, rom);
    }
    check_round_trip(machine, std::string(64, '\0'));
  });
}

TEST_CASE("the bundled programs assemble back") {
  for (const BundledProgram& program : test_catalog().programs) {
    INFO(program.name);
    check_round_trip(program.type->id, assemble_file(test_catalog(), {program.name}).second.rom);
  }
}

TEST_CASE("a disassembly gives no cause for a warning") {
  CHECK(check_round_trip("srisc", program_from("srisc", "beq r0, $ + 0x100\njump $ - 6").rom) == Having{"jump $ - 6"});
  CHECK(check_round_trip("316", program_from("316", "LDR 0xb10").rom) == Having{"LDR 0B10"});
}

TEST_CASE("a disassembly has labels, instructions and text") {
  const std::string source =
      check_round_trip("nvp", program_from("nvp", "again: print *text\njmp again\ntext: .string \"Some words\"").rom);
  CHECK(source == Having{"jmp *"});
  CHECK(source == Having{"\"Some words\""});
  CHECK(check_round_trip("ngaro", program_from("ngaro", ".bigendian\nlit 5 jump 0").rom) == Having{"lit 5"});
}

}  // namespace
}  // namespace curio
