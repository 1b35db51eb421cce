// SimpleRISC's interpreter and devices, and its MachineType.

#include "engine/hardware/devices/text_machine.hpp"
#include "engine/hardware/machine/interpreter.hpp"
#include "machines/srisc/instructions.hpp"

namespace curio::srisc {
namespace {

class SimpleRisc final : public Interpreter<SimpleRisc, TextMachine> {
 public:
  explicit SimpleRisc(const Setup& setup)
      : Interpreter(setup, memory_size(setup, usual_memory, largest_memory)), quirks_(setup.options.quirks) {
    for (size_t i = 0; i < r_.size(); ++i) state.add(fmt::format("r{}", i), Role::Register, r_[i]);
    state.add("pc", Role::Register, pc_);
    state.add("z", Role::Register, zero_);
    state.add("n", Role::Register, negative_);
    state.add("cmp", Role::Register, compared_);
  }

  template <class P>
  Step step(P& probe) {
    if (u64{pc_} + 4 > memory_.size()) return fault("fetch from unmapped memory");
    const auto word = load<u32>(memory_.data() + pc_);
    if (stray_bits(word) != 0 && !quirks_) [[unlikely]]
      return fault_invalid(word);

    u32& rd = r_[part_of(word, Rd)];
    const u32& rs1 = r_[part_of(word, Rs1)];
    const u32& rs2 = r_[part_of(word, Rs2)];
    const auto offset = static_cast<u32>(sign_extend(word, 17));
    const auto jump_if = [&](bool taken) { return taken ? jump(pc_ + 4 + offset) : finish(Step::Next); };

    switch (static_cast<Op>(part_of(word, Opcode))) {
      case Op::Add: rd = rs1 + rs2; break;
      case Op::Sub: rd = rs1 - rs2; break;
      case Op::And: rd = rs1 & rs2; break;
      case Op::Or: rd = rs1 | rs2; break;
      case Op::Xor: rd = rs1 ^ rs2; break;
      case Op::Not: rd = ~(quirks_ ? rs1 : rd); break;
      case Op::Load: return finish(load_word(rs2 + offset, rd, probe));
      case Op::Store: return finish(store_word(rs2 + offset, rd, probe));
      case Op::Jump: return jump_if(true);
      case Op::Branch: return jump_if(rs2 == 0);
      case Op::Cmp:
        zero_ = rs1 == rs2;
        negative_ = static_cast<i32>(rs1) < static_cast<i32>(rs2);
        compared_ = true;
        break;
      case Op::Beq: return jump_if(compared_ ? zero_ : rs2 == 0);
      case Op::Bne: return jump_if(compared_ ? !zero_ : rs2 != 0);
      case Op::Blt: return jump_if(compared_ ? negative_ : static_cast<i32>(rs2) < 0);
      case Op::Bgt:
        if (compared_) return jump_if(!negative_ && !zero_);
        return jump_if(static_cast<i32>(rs2) >= (quirks_ ? 0 : 1));
      case Op::LoadI: rd = static_cast<u32>(sign_extend(word, 23)); break;
      case Op::Call: return jump(rd);
      case Op::LoadI16: rd = (rd & 0xFFFF0000) | (word & Immediate16); break;
      case Op::LoadI16H: rd = (rd & 0x0000FFFF) | word << 16; break;
      default: return fault_invalid(word);
    }
    return finish(Step::Next);
  }

  Location location() const override { return pc_; }

 private:
  std::optional<u32> card_register(u32 address) const {
    const u32 offset = address - Card::word_base;
    return offset % 4 == 0 && offset / 4 < card_.register_count() ? std::optional(offset / 4) : std::nullopt;
  }

  bool is_device(u32 address) const {
    return address == timer_word || address == input_word || address == output_word || card_register(address);
  }

  Step finish(Step outcome) {
    if (completed(outcome)) pc_ += 4;
    return outcome;
  }

  /// There is no halt instruction: programs end by jumping to where they are.
  Step jump(u32 target) { return std::exchange(pc_, target) == target ? Step::Halt : Step::Next; }

  [[gnu::cold, gnu::noinline]] Step fault_invalid(u32 word) {
    if (definition_of(word).name.empty()) return fault(fmt::format("unknown opcode {}", part_of(word, Opcode)));
    return fault(
        fmt::format("bits {:#x} are set in a field that is not used (--quirks allows that)", stray_bits(word)));
  }

  template <class P>
  Step load_word(u32 address, u32& into, P& probe) {
    if (u64{address} + 4 > memory_.size()) [[unlikely]]
      return load_beyond_memory(address, into, probe);
    probe.note(Access::Read, address, 4);
    into = load<u32>(memory_.data() + address);
    return Step::Next;
  }

  template <class P>
  Step store_word(u32 address, u32 value, P& probe) {
    if (u64{address} + 4 > memory_.size()) [[unlikely]]
      return store_beyond_memory(address, value, probe);
    probe.note(Access::Write, address, 4);
    memory_.set_word(address, value);
    return Step::Next;
  }

  template <class P>
  [[gnu::noinline]] Step load_beyond_memory(u32 address, u32& into, P& probe) {
    if (is_device(address)) {
      const std::optional<u32> index = card_register(address);
      if (index ? card_.needs_key(*index) : address == input_word && input.needs_key()) return Step::NeedKey;
      probe.note(Access::PortRead, address, 4);
      into = index ? card_.read(*index) : read_device(address);
      return Step::Next;
    }
    into = 0;
    for (u32 i = 0; i < 4; ++i) {
      probe.note(Access::Read, address + i);
      if (address + i < memory_.size()) into |= u32{memory_[address + i]} << 8 * i;
    }
    return Step::Next;
  }

  u32 read_device(u32 address) {
    if (address == timer_word) return static_cast<u32>(time.milliseconds());
    if (address == output_word) return 1;
    if (const std::optional<u8> key = input.take_key()) return 0x100U | *key;
    return input.ended() ? 0x3FF : 0;
  }

  template <class P>
  [[gnu::noinline]] Step store_beyond_memory(u32 address, u32 value, P& probe) {
    if (is_device(address)) {
      probe.note(Access::PortWrite, address, 4);
      if (const std::optional<u32> index = card_register(address))
        return card_.write(*index, value, probe.for_device());
      if (address != output_word) return Step::Next;
      print(std::string(1, static_cast<char>(value)));
      return Step::Yield;
    }
    for (u32 i = 0; i < 4; ++i) {
      probe.note(Access::Write, address + i);
      if (address + i < memory_.size()) memory_.set(address + i, static_cast<u8>(value >> 8 * i));
    }
    return Step::Next;
  }

  bool quirks_;
  std::array<u32, 8> r_{};
  u32 pc_ = 0;
  bool zero_ = false;
  bool negative_ = false;
  bool compared_ = false;
};

}  // namespace

const MachineType& machine_type() {
  static const MachineType type{
      .id = "srisc",
      .summary = "SimpleRISC, a 32-bit RISC, text",
      .rom_suffixes = {".srisc"},
      .source_suffixes = {".srisc.asm"},
      .options = {"memory"},
      .clock = 12'000'000,
      .largest_rom = largest_memory,
      .suits_beginners = true,
      .create = create_machine<SimpleRisc>,
      .decode = decode,
      .dialect = has_tools ? &dialect() : nullptr,
      .translation = {.translate = translate,
                      .position = {"pc"},
                      .pinned = {"r1", "r3", "r4", "r5", "r6", "r7"},
                      .steady = {"r0", "cmp"},
                      .card = {Card::word_base, 4}},
      .c_target = &c_target,
      .call_convention = call_convention(),
  };
  return type;
}

}  // namespace curio::srisc
