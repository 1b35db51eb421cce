#include "engine/runtime/session/decoding.hpp"

#include "engine/toolchain/lowering/exit_record.hpp"

namespace curio {
namespace {

/// What memory holds where there is no valid instruction, such as "byte values 0x12 0x34".
std::string raw_units_text(const MachineType& type, const Region& memory, u32 address, u32 count) {
  if (count == 0 || !memory.holds(address, 1)) return "";
  std::string text = fmt::format("{}{}", name_of(type.unit), count > 1 ? " values" : "");
  for (u32 index = 0; index < count && memory.holds(address, index + 1); ++index) {
    const u32 unit = memory.unit(address + index);
    text += type.signed_decimal ? fmt::format(" {}", type.number(unit)) : fmt::format(" 0x{:02x}", unit);
  }
  return text;
}

}  // namespace

Instruction instruction_at(const Session& session, Location location) {
  const Program& program = *session.program();
  const Labels* labels = program.map ? &program.map->labels : nullptr;
  return program.type->decode({session.machine().memory(), program.options.quirks, labels}, location);
}

std::string fault_message(const Session& session) {
  const Program& program = *session.program();
  const MachineType& type = *program.type;
  const Machine& machine = session.machine();
  if (std::optional<std::string> message = lowering::stop_message(type, machine)) return std::move(*message);
  const u32 address = address_of(machine.location());
  // The instruction is written without labels, so that a source and its ROM give the same report.
  const Instruction instruction = type.decode({machine.memory(), program.options.quirks}, machine.location());
  const std::string text =
      instruction.valid() ? instruction.text : raw_units_text(type, machine.memory(), address, instruction.size);
  return fmt::format("{} at {} ({})", machine.fault_cause(), type.format_address(address),
                     text.empty() ? "no instruction" : text);
}

}  // namespace curio
