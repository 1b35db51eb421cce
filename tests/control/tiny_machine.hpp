// A whole machine, as docs/architecture.md tells how to add one: an accumulator, 256 bytes and two-byte instructions.
#pragma once

#include "engine/hardware/devices/text_machine.hpp"
#include "engine/hardware/machine/interpreter.hpp"
#include "engine/toolchain/assembly/statement.hpp"

namespace curio::tiny {

enum Op : u8 { Halt, Add, Store, Print, JumpUnlessZero };

struct Definition {
  std::string_view name;
  Flow flow;
  std::string_view help;
};

constexpr auto definitions = std::to_array<Definition>({
    {"halt", Flow::End, "Stops."},
    {"add", Flow::Next, "Adds the operand to A."},
    {"store", Flow::Next, "Writes A to the address."},
    {"print", Flow::Next, "Prints A plus the operand."},
    {"jnz", Flow::Branch, "Jumps unless A is 0."},
});

class Computer final : public Interpreter<Computer, TextMachine> {
 public:
  explicit Computer(const Setup& setup) : Interpreter(setup, 256) {
    state.add("a", Role::Register, a_);
    state.add("pc", Role::Register, pc_);
  }

  Location location() const override { return pc_; }

  template <class P>
  Step step(P& probe) {
    const u8 op = memory_[pc_];
    const u8 operand = memory_[(pc_ + 1U) % 256];
    if (op >= definitions.size()) return fault("unknown opcode");
    pc_ += 2;
    if (op == Add) a_ += operand;
    if (op == JumpUnlessZero && a_ != 0) pc_ = operand;
    if (op == Print) print(std::string(1, static_cast<char>(a_ + operand)));
    if (op == Store) {
      probe.note(Access::Write, operand);
      memory_.set(operand, a_);
    }
    if (op == Halt) return Step::Halt;
    return op == Print ? Step::Yield : Step::Next;
  }

 private:
  u8 a_ = 0;
  u8 pc_ = 0;
};

inline Instruction decode(const Code& code, Location at) {
  if (!code.memory.holds(at, 2) || code.memory.unit(at) >= definitions.size()) return {.text = "", .next = at + 1};
  const Definition& definition = definitions[code.memory.unit(at)];
  return {fmt::format("{} {}", definition.name, code.memory.unit(at + 1)), definition.help, 2, at + 2, definition.flow};
}

inline const MachineType& type() {
  static const Dialect dialect{
      .address_space = 256,
      .mnemonics = mnemonics_of(definitions, [](const auto&) { return "value"; }),
      .encode =
          [](Statement& statement, u32 code) {
            statement.emit(code);
            statement.emit(statement.byte_slot());
          },
  };
  static const MachineType description{
      .id = "tiny",
      .summary = "An accumulator and 256 bytes",
      .rom_suffixes = {".tiny"},
      .source_suffixes = {".tiny.asm"},
      .clock = 6000,
      .largest_rom = 256,
      .create = create_machine<Computer>,
      .decode = decode,
      .dialect = &dialect,
  };
  return description;
}

}  // namespace curio::tiny
