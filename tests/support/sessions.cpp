#include "tests/support/sessions.hpp"

#include <algorithm>

namespace curio {

Program hostless_program(std::string_view machine, std::string rom, Options options) {
  const MachineTypes types = all_machines();
  const auto type = std::ranges::find(types, machine, &MachineType::id);
  if (type == types.end()) throw Error("there is no machine {}", machine);
  return {{"test", "", options}, *type, std::move(rom), std::move(options)};
}

std::unique_ptr<Session> boot(Program program) {
  return std::make_unique<Session>(std::make_shared<Program>(std::move(program)));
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

std::string hex_of(std::string_view bytes) {
  std::string text;
  for (const char byte : bytes) text += fmt::format("{:02x}", static_cast<u8>(byte));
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
