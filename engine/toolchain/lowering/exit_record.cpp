#include "engine/toolchain/lowering/exit_record.hpp"

#include "engine/base/text.hpp"

namespace curio::lowering {
namespace {

constexpr u32 signature_address = 0x800;
constexpr std::string_view signature = "Curio C1";

/// The offsets of the fields of the exit record, which is `curio_ending` in roms/c/runtime/runtime.h.
enum ExitRecordField : u8 { HasExited = 0, ExitCode = 4, Message = 8, ExitRecordSize = 12 };

/// Returns the address of the exit record, or nothing if the program is not C.
std::optional<u64> exit_record_in(const Region& memory) {
  constexpr u32 size = signature.size();
  if (!memory.holds(signature_address, size + 8) ||
      read_number(memory, signature_address, size) != load<u64>(signature.data()))
    return std::nullopt;
  const u64 exit_record = read_number(memory, signature_address + size, 4);
  return memory.holds(exit_record, ExitRecordSize) ? std::optional(exit_record) : std::nullopt;
}

std::string message_at(const Region& memory, u64 address) {
  constexpr size_t longest = 300;
  std::string text;
  for (; text.size() < longest && address < memory.size() && read_number(memory, address, 1) != 0; ++address)
    text += static_cast<char>(memory.unit(address));
  return printable(text);
}

}  // namespace

void put_signature(Emitter& code, u32 exit_record, u32 memory) {
  std::string bytes(signature);
  append_number(bytes, exit_record, 4);
  append_number(bytes, memory, 4);
  code.pad_to(signature_address);
  code.put_bytes(bytes);
}

u64 read_number(const Region& memory, u64 address, u32 size) {
  if (!memory.holds(address, size)) throw Error("address {:#x} is outside memory", address);
  u64 value = 0;
  while (size-- > 0) value = value << 8 | static_cast<u8>(memory.unit(address + size));
  return value;
}

std::optional<i32> exit_code_of(const Machine& machine) {
  const Region& memory = machine.memory();
  const std::optional<u64> exit_record = machine.halted ? exit_record_in(memory) : std::nullopt;
  if (!exit_record || read_number(memory, *exit_record + HasExited, 4) == 0) return std::nullopt;
  return static_cast<i32>(read_number(memory, *exit_record + ExitCode, 4));
}

std::optional<std::string> stop_message(const MachineType& type, const Machine& machine) {
  const Region& memory = machine.memory();
  const std::optional<u64> exit_record = type.c_target != nullptr ? exit_record_in(memory) : std::nullopt;
  if (!exit_record) return std::nullopt;
  if (const u64 needed = read_number(memory, signature_address + signature.size() + 4, 4); needed > memory.size())
    return fmt::format("the stack lies outside memory, since this ROM was built for --memory {:#x}", needed);
  const u32 cause = type.c_target->stop_at(memory, address_of(machine.location()));
  if (cause == 0 || cause > static_cast<u32>(Stop::OwnMessage)) {
    // A fault that the card has raised, say, needs no instruction beside its message.
    return type.decode({memory}, machine.location()).valid() ? std::optional(machine.fault_cause()) : std::nullopt;
  }
  switch (static_cast<Stop>(cause)) {
    case Stop::NullWrite: return "write through a null pointer";
    case Stop::NullRead: return "read through a null pointer";
    case Stop::StackOverflow:
      return fmt::format("stack overflow: the calls go too deep, or their variables are too large{}",
                         type.has_option("memory") ? " (--memory gives more room)" : "");
    case Stop::DivisionByZero: return "division by zero";
    case Stop::BadJump: return "jump to no function: its pointer is null, or the stack has been overwritten";
    case Stop::Trap: return "the program reached a trap";
    case Stop::UnknownInstruction: return "an instruction that is not RV32IM's";
    case Stop::OwnMessage: return message_at(memory, read_number(memory, *exit_record + Message, 4));
  }
  return std::nullopt;
}

}  // namespace curio::lowering
