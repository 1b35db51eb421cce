#include "tests/support/rig.hpp"

#include "engine/host/system_host.hpp"
#include "tests/support/scratch.hpp"

namespace curio {

const Catalog& test_catalog() {
  static const Scratch data;
  static const Catalog catalog(all_machines(), embedded_sources(), {}, data.folder);
  return catalog;
}

Assembly assemble_text(std::string_view machine, std::string source) {
  const MachineType& type = test_catalog().machine(machine);
  return assemble(type, {"test.asm", "test.asm", std::move(source)}, test_catalog().library_for(type),
                  SystemHost(test_catalog().locks));
}

Program program_of_rom(std::string_view machine, std::string rom, Options options) {
  Program program = hostless_program(machine, std::move(rom), std::move(options));
  program.image_file = "/dev/null";
  program.host = std::make_shared<SystemHost>(test_catalog().locks);
  return program;
}

Program program_from(std::string_view machine, std::string source, Options options) {
  Assembly assembly = assemble_text(machine, std::move(source));
  if (!assembly.errors.empty()) throw BuildError(assembly);
  Program program = program_of_rom(machine, std::move(assembly.rom), std::move(options));
  program.map = std::make_shared<SourceMap>(std::move(assembly.map));
  return program;
}

Program sample_program(std::string_view machine, Options options) {
  const std::string_view file = machine.starts_with("retro") ? "retro" : machine;
  return program_from(machine, contents_of(project_path(fmt::format("tests/samples/{}.asm", file))),
                      std::move(options));
}

std::string source_with_long_call(std::string_view machine, int depth) {
  const Path file = project_path(fmt::format("tests/samples/long_calls/calls.{}.asm", machine));
  return fmt::format("DEPTH = {}\n{}", depth, contents_of(file));
}

std::unique_ptr<Session> boot(std::string_view machine, std::string source, Options options) {
  return boot(program_from(machine, std::move(source), std::move(options)));
}

}  // namespace curio
