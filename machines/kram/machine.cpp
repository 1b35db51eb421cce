// KRAM's interpreter, and its MachineType.

#include "engine/hardware/devices/text_machine.hpp"
#include "engine/hardware/machine/interpreter.hpp"
#include "machines/kram/instructions.hpp"

namespace curio::kram {
namespace {

constexpr size_t usual_memory = 1024;
constexpr u64 usual_sp = 0x200;

class Kram final : public Interpreter<Kram, TextMachine> {
 public:
  explicit Kram(const Setup& setup)
      : Interpreter(setup, memory_size(setup, usual_memory, address_space), {.is_narrow = true}),
        quirks_(setup.options.quirks) {
    const u64 entry = setup.options.entry.value_or(0);
    const u64 sp = setup.options.sp.value_or(usual_sp);
    if (entry >= memory_.size()) throw Error("--entry {} is outside the {} bytes of memory", entry, memory_.size());
    if (sp >= address_space) throw Error("--sp {} does not fit in 16 bits", sp);
    pc_ = static_cast<u16>(entry);
    sp_ = static_cast<u16>(sp);
    state.add("a", Role::Register, a_);
    state.add("b", Role::Register, b_);
    state.add("x", Role::Register, x_);
    state.add("y", Role::Register, y_);
    state.add("sp", Role::Register, sp_);
    state.add("pc", Role::Register, pc_);
    state.add("flg", Role::Register, flags_);
  }

  template <class P>
  Step step(P& probe) {
    if (pc_ >= memory_.size()) return fault_outside_memory(pc_);
    const u8 opcode = memory_[pc_];
    // A case for each operation and mode lets the compiler settle the instruction's length and operands.
    switch (opcode >> 3) {
      case 0x00: return fault("opcode 00000 is not an instruction");
      case 0x01: return execute<Op::Bne, true>(opcode, probe);
      case 0x02: return execute<Op::Beq, true>(opcode, probe);
      case 0x03: return execute<Op::Jmp, true>(opcode, probe);
      case 0x04: return execute<Op::Mov, true>(opcode, probe);
      case 0x05: return execute<Op::Cmp, true>(opcode, probe);
      case 0x06: return execute<Op::Poke, true>(opcode, probe);
      case 0x07: return execute<Op::Peek, true>(opcode, probe);
      case 0x08: return execute<Op::Syscall, false>(opcode, probe);
      case 0x09: return execute<Op::Bne, false>(opcode, probe);
      case 0x0A: return execute<Op::Beq, false>(opcode, probe);
      case 0x0B: return execute<Op::Jmp, false>(opcode, probe);
      case 0x0C: return execute<Op::Mov, false>(opcode, probe);
      case 0x0D: return execute<Op::Cmp, false>(opcode, probe);
      case 0x0E: return execute<Op::Poke, false>(opcode, probe);
      case 0x0F: return execute<Op::Peek, false>(opcode, probe);
      case 0x10: return execute<Op::Add, true>(opcode, probe);
      case 0x11: return execute<Op::Sub, true>(opcode, probe);
      case 0x12: return execute<Op::Mul, true>(opcode, probe);
      case 0x13: return execute<Op::Div, true>(opcode, probe);
      case 0x14: return execute<Op::And, true>(opcode, probe);
      case 0x15: return execute<Op::Or, true>(opcode, probe);
      case 0x16: return execute<Op::Not, true>(opcode, probe);
      case 0x17: return execute<Op::Xor, true>(opcode, probe);
      case 0x18: return execute<Op::Add, false>(opcode, probe);
      case 0x19: return execute<Op::Sub, false>(opcode, probe);
      case 0x1A: return execute<Op::Mul, false>(opcode, probe);
      case 0x1B: return execute<Op::Div, false>(opcode, probe);
      case 0x1C: return execute<Op::And, false>(opcode, probe);
      case 0x1D: return execute<Op::Or, false>(opcode, probe);
      case 0x1E: return execute<Op::Not, false>(opcode, probe);
      default: return execute<Op::Xor, false>(opcode, probe);
    }
  }

  Location location() const override { return pc_; }

 private:
  template <Op op, bool immediate, class P>
  Step execute(u8 opcode, P& probe) {
    const u32 length = length_of(opcode_of(op) | (immediate ? 0 : register_mode), quirks_);
    if (!memory_.holds(pc_, length) && memory_.size() < address_space) {
      return fault_outside_memory(static_cast<i64>(memory_.size()));
    }
    auto next = static_cast<u16>(pc_ + length);
    const u8 own = opcode & register_bits;
    const auto byte = [&](int offset) { return memory_[static_cast<u16>(pc_ + offset)]; };
    // Reading PC shows how far the fetch has got.
    const auto left = [&] { return read(own, static_cast<u16>(pc_ + 1)); };
    const auto right = [&] { return immediate ? byte(1) : read(byte(1) & register_bits, next); };
    const auto address = [&] { return static_cast<u16>(immediate ? byte(1) << 8 | byte(2) : x_ << 8 | y_); };

    Step outcome = Step::Next;
    switch (op) {
      case Op::Syscall: outcome = system_call(address(), probe); break;
      case Op::Bne:
        if ((quirks_ ? flags_ : flags_ & equal_flag) == 0) next = address();
        break;
      case Op::Beq:
        if ((flags_ & equal_flag) != 0) next = address();
        break;
      case Op::Jmp: next = address(); break;
      case Op::Mov: write(own, right(), next); break;
      case Op::Cmp: flags_ = static_cast<u8>((flags_ & ~equal_flag) | (left() == right() ? equal_flag : 0)); break;
      case Op::Poke: outcome = poke(address(), read(own, next), probe); break;
      case Op::Peek: outcome = peek(address(), quirks_ ? u8{A} : own, next, probe); break;
      case Op::Add: a_ = static_cast<u8>(left() + right()); break;
      case Op::Sub: a_ = static_cast<u8>(left() - right()); break;
      case Op::Mul: a_ = static_cast<u8>(left() * right()); break;
      case Op::Div: outcome = divide(left(), right()); break;
      case Op::And: a_ = left() & right(); break;
      case Op::Or: a_ = left() | right(); break;
      case Op::Not: write(quirks_ ? own : u8{A}, static_cast<u8>(~(immediate ? byte(1) : left())), next); break;
      case Op::Xor:
        if (quirks_) {
          a_ = byte(1) ^ (immediate ? byte(2) : left());
        } else {
          a_ = left() ^ right();
        }
        break;
    }
    if (completed(outcome)) pc_ = next;
    return outcome;
  }

  u8 read(u8 code, u16 fetched_to) const {
    switch (code) {
      case A: return a_;
      case X: return x_;
      case Y: return y_;
      case B: return b_;
      case Flags: return flags_;
      case SpHigh: return static_cast<u8>(sp_ >> 8);
      case SpLow: return static_cast<u8>(sp_);
      default: return static_cast<u8>(fetched_to);
    }
  }

  void write(u8 code, u8 value, u16& next) {
    switch (code) {
      case A: a_ = value; break;
      case X: x_ = value; break;
      case Y: y_ = value; break;
      case B: b_ = value; break;
      case Flags: flags_ = value; break;
      case SpHigh: sp_ = static_cast<u16>(value << 8 | (sp_ & 0x00FF)); break;
      case SpLow: sp_ = static_cast<u16>(value | (sp_ & 0xFF00)); break;
      default: next = value;
    }
  }

  Step divide(u8 left, u8 right) {
    if (right == 0) return fault("division by zero");
    a_ = left / right;
    b_ = left % right;
    return Step::Next;
  }

  bool is_card(u16 address) const {
    return memory_.size() <= card_base && address - card_base < card_.register_count();
  }

  template <class P>
  Step peek(u16 address, u8 into, u16& next, P& probe) {
    if (address < memory_.size()) [[likely]] {
      probe.note(Access::Read, address);
      write(into, memory_[address], next);
      return Step::Next;
    }
    if (!is_card(address)) return fault_outside_memory(address);
    const u32 index = address - card_base;
    if (card_.needs_key(index)) return Step::NeedKey;
    probe.note(Access::PortRead, address);
    const u32 value = card_.read(index);
    write(into, static_cast<u8>(index == Card::X || index == Card::Y ? std::min(value, 255U) : value), next);
    return Step::Next;
  }

  template <class P>
  Step poke(u16 address, u8 value, P& probe) {
    if (address < memory_.size()) [[likely]] {
      probe.note(Access::Write, address);
      memory_.set(address, value);
      return Step::Next;
    }
    if (!is_card(address)) return fault_outside_memory(address);
    probe.note(Access::PortWrite, address);
    return card_.write(address - card_base, value, probe.for_device());
  }

  template <class P>
  Step system_call(u16 address, P& probe) {
    switch (a_) {
      case 0: return Step::Halt;
      case 1: return print_string(address, probe);
      case 2:
        if (address >= memory_.size()) return fault_outside_memory(address);
        probe.note(Access::Read, address);
        print(std::to_string(memory_[address]));
        return Step::Yield;
      default: return fault(fmt::format("unknown syscall {}", a_));
    }
  }

  bool quirks_;
  u8 a_ = 0;
  u8 b_ = 0;
  u8 x_ = 0;
  u8 y_ = 0;
  u8 flags_ = 0;
  u16 sp_ = 0;
  u16 pc_ = 0;
};

}  // namespace

const MachineType& machine_type() {
  static const MachineType type{
      .id = "kram",
      .summary = "8-bit register machine, text",
      .rom_suffixes = {".kram"},
      .source_suffixes = {".kram.asm", ".rm"},
      .options = {"memory", "entry", "sp"},
      .clock = 3'000'000,
      .largest_rom = address_space,
      .create = create_machine<Kram>,
      .decode = decode,
      .dialect = has_tools ? &dialect() : nullptr,
      .translation = {.translate = translate,
                      .position = {"pc"},
                      .pinned = {"a", "b", "y", "flg"},
                      .card = {card_base, 1}},
      .call_convention = call_convention(),
  };
  return type;
}

}  // namespace curio::kram
