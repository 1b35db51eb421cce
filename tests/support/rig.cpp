#include "tests/support/rig.hpp"

#include <algorithm>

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
  Program program{{"test", "", options}, &test_catalog().machine(machine), std::move(rom), std::move(options)};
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

std::unique_ptr<Session> boot(Program program) {
  return std::make_unique<Session>(std::make_shared<Program>(std::move(program)));
}

std::unique_ptr<Session> boot(std::string_view machine, std::string source, Options options) {
  return boot(program_from(machine, std::move(source), std::move(options)));
}

Step run_until(Session& session, u64 step, u64 frame) {
  Step outcome = Step::Next;
  while (session.now().step < step && session.now().frame < frame && !is_halt_or_fault(outcome))
    outcome = session.advance(step);
  return outcome;
}

Step run_frames(Session& session, u64 count) { return run_until(session, unlimited, session.now().frame + count); }

std::string digest_of(const Machine& machine) {
  constexpr std::hash<std::string_view> hash;
  std::string text;
  for (const Field& field : machine.state.fields()) {
    text +=
        fmt::format("{}={} ", field.name,
                    field.count == 1 ? field.get() : hash({static_cast<const char*>(field.data), field.byte_size()}));
  }
  for (const NamedRegion& named : machine.state.regions()) {
    const Region& region = *named.region;
    const auto stack = std::ranges::find(machine.state.stacks(), &region, &Stack::cells);
    u64 sum = 0;
    if (stack != machine.state.stacks().end())
      sum = hash({reinterpret_cast<const char*>(region.bytes()), *stack->depth * region.unit_size()});
    for (size_t page = 0; stack == machine.state.stacks().end() && page < region.page_count(); ++page) {
      if (region.changed(page, Region::SincePowerOn) && !all_zero(region.page(page)))
        sum += hash(region.page(page)) * (2 * page + 1);
    }
    text += fmt::format("{}={:x} ", named.name, sum);
  }
  return text;
}

u64 field_of(const Session& session, std::string_view name, size_t index) {
  const Field* field = session.machine().state.field(name);
  if (field == nullptr) throw Error("there is no field {}", name);
  return field->get(index);
}

std::vector<i32> stack_of(const Session& session, size_t index) {
  const Stack& stack = session.machine().state.stacks()[index];
  std::vector<i32> cells(*stack.depth);
  for (u32 i = 0; i < cells.size(); ++i) cells[i] = static_cast<i32>(stack.cells->unit(i));
  return cells;
}

}  // namespace curio
