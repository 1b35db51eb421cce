// C for NVP. Its words are big-endian and C's are not, so each load and store reverses its bytes, and memory is the
// same as on the other machines. Between operations fl is 0, which makes comparisons the same with --quirks.

#include "engine/toolchain/lowering/lowering.hpp"

#include "engine/hardware/card/card.hpp"
#include "machines/nvp/instructions.hpp"

namespace curio::nvp {
namespace {

using lowering::Condition, lowering::Label, lowering::Operand, lowering::Operation, lowering::slot_of, lowering::Span;

/// Three registers for temporaries, and two that hold constants.
enum MachineRegister : u8 { T = R0, U, V, ByteUp, TopBit };
constexpr u32 top_bit = 0x80000000;

/// The other registers hold RISC-V's busiest ones. The code makes no relative jump or call, so op, sp and
/// sy are free for that too.
constexpr auto mapped = [] {
  using namespace lowering;
  return std::to_array<std::pair<lowering::Register, u8>>({{a0, S0},
                                                           {a1, S0 + 1},
                                                           {a2, S0 + 2},
                                                           {a3, S0 + 3},
                                                           {a4, S0 + 4},
                                                           {a5, S0 + 5},
                                                           {a6, S0 + 6},
                                                           {a7, S0 + 7},
                                                           {s0, R0 + 5},
                                                           {s1, R0 + 6},
                                                           {s2, R0 + 7},
                                                           {sp, SP},
                                                           {first_spare, OP},
                                                           {first_spare + 1, SY}});
}();

/// A word in which bytes are rearranged. There is spare room on both sides of it.
constexpr u32 swap_buffer = lowering::scratch_memory + 4;
/// Printing from this address and above is a fault, and the address's lowest byte gives the cause.
constexpr u32 stop_address = 0xFFFFFE00;

class NvpLowering final : public lowering::Lowering {
 public:
  explicit NvpLowering(lowering::Emitter& emitter) : Lowering(emitter), powers_(code.new_label()) {}

  lowering::Home home_of(lowering::Register source) const override {
    const std::optional<u8> machine_register = machine_register_for(source);
    return machine_register ? lowering::Home{register_name(*machine_register)} : lowering::Home{"", slot_of(source)};
  }

  void begin() override {
    set(ByteUp, 0x100);
    set(TopBit, top_bit);
  }

  void end() override {
    code.place(powers_);
    for (int power = 0; power < 32; ++power) put_word(1U << power);
  }

  void move(lowering::Register to, Operand from) override { write_back(to, fetch(from, destination(to))); }

  void compute(Operation operation, lowering::Register to, Operand left, Operand right) override {
    using enum Operation;
    const u8 result = destination(to);
    const u8 first = fetch(left, T);
    switch (operation) {
      case Add: put(Op::Adds, {result, first, fetch(right, U)}); break;
      case Subtract: put(Op::Subs, {result, first, fetch(right, U)}); break;
      case Multiply: put(Op::Muls, {result, first, fetch(right, U)}); break;
      case Divide: put(Op::Divs, {result, first, fetch(right, U)}); break;
      case Remainder: put(Op::Mods, {result, first, fetch(right, U)}); break;
      case ShiftLeft: put(Op::Muls, {result, first, power_of_two(right)}); break;
      case ShiftRight: put(Op::Divs, {result, first, power_of_two(right)}); break;
      case ShiftRightSigned: shift_with_sign(result, first, right); break;
      default: combine_bits(operation, result, first, right);
    }
    write_back(to, result);
  }

  bool is_slower_than_card(Operation operation, Operand right) const override {
    return operation != Operation::Multiply && !right.is_constant;
  }

  // The word that is fetched ends with the bytes that are wanted.
  void load(lowering::Register to, Span from) override {
    const u8 result = destination(to);
    const u8 address = address_of_word(from);
    note_part(from);
    put(Op::Rloads, {T, address});
    if (from.size == 4) reverse(result, T);
    if (from.size == 2) {
      put(Op::Mods, {T, T, set(U, 0x10000)});
      put(Op::Muls, {T, T, set(V, 0x01000100)});  // The two bytes, exchanged, are now on top.
      if (from.is_signed) put(Op::Adds, {T, T, TopBit});
      put(Op::Divs, {result, T, U});
      if (from.is_signed) put(Op::Subs, {result, result, set(U, 0x8000)});
    }
    if (from.size == 1) {
      if (from.is_signed) put(Op::Adds, {T, T, set(U, 0x80)});
      put(Op::Mods, {result, T, ByteUp});
      if (from.is_signed) put(Op::Subs, {result, result, U});
    }
    write_back(to, result);
  }

  void store(Span to, Operand from) override {
    const u8 value = fetch(from, T);
    const u8 address = address_of_word(to);
    if (to.size == 4) {
      if (!from.is(0)) reverse(T, value);
      return put(Op::Rstores, {T, address});
    }
    code.note_access(0, 0);
    put(Op::Rloads, {U, address});
    put(Op::Stores, {U}, swap_buffer);
    put(Op::Storeb, {value}, swap_buffer + 4 - to.size);
    if (to.size == 2) put(Op::Divs, {U, value, ByteUp});
    if (to.size == 2) put(Op::Storeb, {U}, swap_buffer + 3);
    put(Op::Loads, {U}, swap_buffer);
    note_part(to);
    put(Op::Rstores, {U, address});
  }

  void jump(Label target) override { put(Op::Jmp, {}, code.address_of(target)); }

  void branch(Condition condition, Operand left, Operand right, Label target) override {
    using enum Condition;
    u8 first = fetch(left, T);
    if (condition == Different && right.is(0)) {
      put(Op::Moves, {first, FL});
    } else if (condition == Different) {
      put(Op::Subs, {FL, first, fetch(right, U)});
    } else if (condition == Equal) {
      put(Op::Eqs, {first, fetch(right, U)});
    } else if (condition == Less && right.is(0)) {
      put(Op::Divs, {FL, first, TopBit});
    } else if (condition == NotLess && right.is(0)) {
      put(Op::Lts, {first, TopBit});
    } else {
      // Adding 2^31 to both operands makes an unsigned comparison do for a signed one.
      const bool is_signed = condition <= NotLess;
      if (is_signed) put(Op::Adds, {T, std::exchange(first, T), TopBit});
      if (is_signed && right.is_constant) right.value += top_bit;
      const bool is_opposite = condition == NotLess || condition == NotBelow;
      // There is no test for "at least", but x >= c is x > c - 1 unless c is 0.
      const bool uses_greater = is_opposite && right.is_constant && right.value != 0;
      u8 second = fetch(uses_greater ? Operand::constant(right.value - 1) : right, U);
      if (is_signed && !right.is_constant) put(Op::Adds, {U, std::exchange(second, U), TopBit});
      put(uses_greater ? Op::Gts : Op::Lts, {first, second});
      if (is_opposite && !uses_greater) return jump_unless_flagged(target);
    }
    put(Op::Cjmp, {}, code.address_of(target));
  }

  void put_table_entry(u32 address) override { put_word(address); }
  void jump_by_table(Operand entry) override {
    put(Op::Rloads, {T, fetch(entry, T)});
    put(Op::Jmpr, {T});
  }

  void read_card(lowering::Register to, u32 index) override {
    put(Op::Loads, {destination(to)}, Card::word_base + 4 * index);
    write_back(to, destination(to));
  }
  void write_card(u32 index, Operand from) override { put(Op::Stores, {fetch(from, T)}, Card::word_base + 4 * index); }
  void read_console(lowering::Register to) override {
    put(Op::Loadb, {destination(to)}, console_data);
    write_back(to, destination(to));
  }
  void write_console(Operand from) override { put(Op::Storeb, {fetch(from, T)}, console_data); }
  void halt() override { put(Op::Halt, {}); }

  void stop(lowering::Stop cause) override { put(Op::Print, {}, stop_address + static_cast<u32>(cause)); }

 private:
  using Registers = std::initializer_list<u8>;

  void put_word(u32 word) {
    for (int shift = 24; shift >= 0; shift -= 8) code.put(word >> shift & 0xFF);
  }
  void put(Op op, Registers registers, std::optional<u32> word = {}) {
    code.put(static_cast<u32>(op) >> 8 << 4 | static_cast<u32>(2 + registers.size() + (word ? 4 : 0)));
    code.put(static_cast<u8>(op));
    for (const u8 name : registers) code.put(name);
    if (word) put_word(*word);
  }

  static std::optional<u8> machine_register_for(lowering::Register source) {
    for (const auto& [riscv_register, machine_register] : mapped) {
      if (riscv_register == source) return machine_register;
    }
    return std::nullopt;
  }
  static u8 destination(lowering::Register to) { return machine_register_for(to).value_or(T); }

  u8 set(u8 to, u32 value) {
    if (value == 0) {
      put(Op::Clrs, {to});
    } else {
      put(Op::Loadc, {to}, value);
    }
    return to;
  }
  /// Returns a register that holds the operand. The operand is loaded into `spare` unless another
  /// register has it already.
  u8 fetch(Operand operand, u8 spare) {
    if (operand.is_constant) return operand.value == 0x100 ? u8{ByteUp} : set(spare, operand.value);
    const auto source = static_cast<lowering::Register>(operand.value);
    if (!machine_register_for(source)) put(Op::Loads, {spare}, slot_of(source));
    return machine_register_for(source).value_or(spare);
  }
  void write_back(lowering::Register to, u8 value) {
    if (!machine_register_for(to)) return put(Op::Stores, {value}, slot_of(to));
    if (destination(to) != value) put(Op::Moves, {value, destination(to)});
  }

  void jump_unless_flagged(Label target) {
    const Label after = code.new_label();
    put(Op::Cjmp, {}, code.address_of(after));
    jump(target);
    code.place(after);
  }

  /// Returns a register that holds 2 to the power of `count`. It leaves T alone.
  u8 power_of_two(Operand count) {
    if (count.is_constant) return fetch(Operand::constant(1U << count.value), U);
    put(Op::Mods, {U, fetch(count, U), set(V, 32)});
    put(Op::Muls, {U, U, set(V, 4)});
    put(Op::Adds, {U, U, set(V, code.address_of(powers_))});
    put(Op::Rloads, {U, U});
    return U;
  }

  /// The number is made positive by adding 2^31, and what that adds to the result is taken away.
  void shift_with_sign(u8 result, u8 number, Operand count) {
    const u8 power = power_of_two(count);
    put(Op::Adds, {T, number, TopBit});
    put(Op::Divs, {T, T, power});
    if (count.is_constant) {
      set(U, top_bit >> count.value);
    } else {
      put(Op::Divs, {U, TopBit, power});
    }
    put(Op::Subs, {result, T, U});
  }

  void combine_bits(Operation operation, u8 result, u8 first, Operand right) {
    const auto nand = [&](u8 to, u8 one, u8 other) {
      put(Op::Nands, {to, one, other});
      return to;
    };
    const auto invert = [&](u8 to, u8 from) { return nand(to, from, from); };
    if (operation == Operation::And && right.is_constant && std::has_single_bit(right.value + 1))
      return put(Op::Mods, {result, first, fetch(Operand::constant(right.value + 1), U)});
    if (operation == Operation::Xor && right.is(0xFFFFFFFF)) return void(invert(result, first));
    if (operation == Operation::Or) {
      const u8 opposite = right.is_constant ? set(U, ~right.value) : invert(U, fetch(right, U));
      return void(nand(result, invert(T, first), opposite));
    }
    const u8 second = fetch(right, U);
    nand(V, first, second);
    if (operation == Operation::And) {
      invert(result, V);
    } else {
      // These are statements of their own, since compilers differ in the order in which they evaluate arguments.
      nand(U, second, V);
      nand(T, first, V);
      nand(result, T, U);
    }
  }

  /// Returns a register that holds the address of the word that ends where the span does. It leaves T alone.
  u8 address_of_word(Span span) {
    const u32 offset = static_cast<u32>(span.offset) + span.size - 4;
    const u8 base = fetch(span.base, V);
    if (offset == 0) return base;
    put(Op::Adds, {V, base, set(U, offset)});
    return V;
  }

  void note_part(Span span) {
    if (span.size < 4) code.note_access(static_cast<u8>(4 - span.size), span.size);
  }

  /// Reverses the bytes of a word. Two overlapping stores put the upper bytes in their places, and the
  /// lower ones follow singly.
  void reverse(u8 to, u8 word) {
    put(Op::Stores, {word}, swap_buffer + 1);
    put(Op::Stores, {word}, swap_buffer + 3);
    put(Op::Storeb, {word}, swap_buffer);
    put(Op::Divs, {T, word, ByteUp});
    put(Op::Storeb, {T}, swap_buffer + 1);
    put(Op::Loads, {to}, swap_buffer);
  }

  Label powers_;
};

u32 stop_in(const Region& memory, u32 address) {
  const Fetched bytes = nvp::fetch(memory, address);
  return Decoder::op_of(bytes.data()) == Op::Print ? word_at(&bytes[2]) - stop_address : 0;
}

}  // namespace

const lowering::Target c_target{lowering::create_lowering<NvpLowering>, stop_in, usual_memory};

}  // namespace curio::nvp
