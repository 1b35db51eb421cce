// C for NVP. Its words are big-endian and C's are not, so each load and store reverses its bytes, and memory is the
// same as on the other machines. Between operations fl is 0, which makes comparisons the same with --quirks.
//
// An operation works in its result's register where it can. What it leaves in the temporaries is never read again, but
// translated code must still be able to work it out.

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
                                                           {t1, SY},
                                                           {sp, SP},
                                                           {first_spare, OP}});
}();

/// A word in which bytes are rearranged. There is spare room on both sides of it.
constexpr u32 swap_buffer = lowering::scratch_memory + 4;
/// Printing from this address and above is a fault, and the address's lowest byte gives the cause.
constexpr u32 stop_address = 0xFFFFFE00;
/// The product of this and a number of 16 bits has that number's two bytes on top, exchanged.
constexpr u32 half_exchanger = 0x01000100;

constexpr u32 address_in_card(u32 index) { return Card::word_base + 4 * index; }

class NvpLowering final : public lowering::Lowering {
 public:
  explicit NvpLowering(lowering::Emitter& emitter) : Lowering(emitter), powers_(code.new_label()) {}

  lowering::Home home_of(lowering::Register source) const override {
    const std::optional<u8> machine_register = machine_register_for(source);
    return machine_register ? lowering::Home{register_name(*machine_register)} : lowering::Home{"", slot_of(source)};
  }

  void begin(bool has_unit) override {
    has_unit_ = has_unit;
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

  // A byte is fetched with the word that starts there, if that address is at hand, and otherwise with the one that ends
  // there.
  void load(lowering::Register to, Span from) override {
    const u8 result = destination(to);
    const bool ends_word = from.size == 1 && from.offset != 0;
    const u8 address = address_of(from.base, ends_word ? from.offset - 3 : from.offset);
    if (from.size < 4) code.note_access(ends_word ? 3 : 0, from.size);
    put(Op::Rloads, {result, address});
    if (from.size == 4) {
      reverse(result, result);
    } else if (ends_word) {
      if (from.is_signed) put(Op::Adds, {result, result, set(U, 0x80)});
      put(Op::Mods, {result, result, ByteUp});
      if (from.is_signed) put(Op::Subs, {result, result, U});
    } else {
      set(U, 1U << (32 - 8 * from.size));
      if (from.size == 2) put(Op::Divs, {result, result, U});
      if (from.size == 2) put(Op::Muls, {result, result, set(V, half_exchanger)});
      if (from.is_signed) put(Op::Adds, {result, result, TopBit});
      put(Op::Divs, {result, result, U});
      if (from.is_signed) put(Op::Subs, {result, result, set(U, 1U << (8 * from.size - 1))});
    }
    write_back(to, result);
  }

  // A part replaces the top of the word that starts there. fl is the only register that is left for that word.
  void store(Span to, Operand from) override {
    const u8 address = address_of(to.base, to.offset);
    const u8 value = fetch(from, T);
    if (to.size == 4) {
      if (!from.is(0)) reverse(T, value);
      return put(Op::Rstores, {T, address});
    }
    set(U, 1U << (32 - 8 * to.size));
    if (!from.is(0) && to.size == 2) {
      put(Op::Mods, {T, value, U});
      put(Op::Muls, {T, T, set(FL, half_exchanger)});
      put(Op::Divs, {T, T, U});
    }
    if (!from.is(0)) put(Op::Muls, {T, to.size == 2 ? u8{T} : value, U});
    code.note_access(0, 0);
    put(Op::Rloads, {FL, address});
    put(Op::Mods, {FL, FL, U});
    if (!from.is(0)) put(Op::Adds, {FL, FL, T});
    code.note_access(0, to.size);
    put(Op::Rstores, {FL, address});
    put(Op::Clrf, {});
  }

  void jump(Label target) override { put(Op::Jmp, {}, code.address_of(target)); }

  void branch(Condition condition, Operand left, Operand right, Label target) override {
    const u8 first = fetch(left, T);
    if (condition == Condition::Different && right.is(0)) {
      put(Op::Moves, {first, FL});
    } else if (condition == Condition::Different) {
      put(Op::Subs, {FL, first, fetch(right, U)});
    } else if (!put_test(condition, first, right)) {
      return jump_unless_flagged(target);
    }
    put(Op::Cjmp, {}, code.address_of(target));
  }

  void compare(Condition condition, lowering::Register to, Operand left, Operand right) override {
    if (put_test(condition, fetch(left, T), right)) {
      write_back(to, FL);
    } else {
      put(Op::Subs, {destination(to), set(U, 1), FL});
      write_back(to, destination(to));
    }
    put(Op::Clrf, {});
  }

  void put_table_entry(u32 address) override { put_word(address); }
  void jump_by_table(Operand entry) override {
    put(Op::Rloads, {T, fetch(entry, T)});
    put(Op::Jmpr, {T});
  }

  void read_card(lowering::Register to, u32 index) override {
    put(Op::Loads, {destination(to)}, address_in_card(index));
    write_back(to, destination(to));
  }
  void write_card(u32 index, Operand from) override { put(Op::Stores, {fetch(from, T)}, address_in_card(index)); }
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

  /// Sets fl to 1 or 0. Returns true if 1 means that the condition holds, and false if it means the opposite.
  bool put_test(Condition condition, u8 first, Operand right) {
    using enum Condition;
    if (condition == Different && right.is(0)) {
      put(Op::Gts, {first, set(U, 0)});
    } else if (condition <= Different) {
      put(Op::Eqs, {first, fetch(right, U)});
      return condition == Equal;
    } else if (condition == Less && right.is(0)) {
      put(Op::Divs, {FL, first, TopBit});
    } else if (condition == NotLess && right.is(0)) {
      put(Op::Lts, {first, TopBit});
    } else {
      return put_test_of_order(condition, first, right);
    }
    return true;
  }

  // Adding 2^31 to both operands makes an unsigned comparison do for a signed one.
  bool put_test_of_order(Condition condition, u8 first, Operand right) {
    using enum Condition;
    const bool is_signed = condition <= NotLess;
    if (is_signed) put(Op::Adds, {T, std::exchange(first, T), TopBit});
    if (is_signed && right.is_constant) right.value += top_bit;
    const bool is_opposite = condition == NotLess || condition == NotBelow;
    // There is no test for "at least", but x >= c is x > c - 1 unless c is 0.
    const bool uses_greater = is_opposite && right.is_constant && right.value != 0;
    u8 second = fetch(uses_greater ? Operand::constant(right.value - 1) : right, U);
    if (is_signed && !right.is_constant) put(Op::Adds, {U, std::exchange(second, U), TopBit});
    put(uses_greater ? Op::Gts : Op::Lts, {first, second});
    return uses_greater || !is_opposite;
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
    put(Op::Adds, {result, number, TopBit});
    put(Op::Divs, {result, result, power});
    if (count.is_constant) {
      set(U, top_bit >> count.value);
    } else {
      put(Op::Divs, {U, TopBit, power});
    }
    put(Op::Subs, {result, result, U});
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
      return void(nand(result, invert(result, first), opposite));
    }
    const u8 second = fetch(right, U);
    if (operation == Operation::And) return void(invert(result, nand(result, first, second)));
    // These are statements of their own, since compilers differ in the order in which they evaluate arguments.
    nand(V, first, second);
    nand(U, second, V);
    nand(result, first, V);
    nand(result, result, U);
  }

  /// Returns a register that holds the base plus the offset. It may overwrite U and V.
  u8 address_of(Operand base, i32 offset) {
    const u8 start = fetch(base, V);
    if (offset == 0) return start;
    put(Op::Adds, {V, start, set(U, static_cast<u32>(offset))});
    return V;
  }

  /// Reverses the bytes of a word. Without the card, two overlapping stores put the upper bytes in their places, and
  /// the lower ones follow singly.
  void reverse(u8 to, u8 word) {
    if (has_unit_) {
      put(Op::Stores, {word}, address_in_card(Card::Left));
      put(Op::Stores, {set(to, static_cast<u32>(Calculation::ReverseBytes))}, address_in_card(Card::Operation));
      return put(Op::Loads, {to}, address_in_card(Card::Left));
    }
    put(Op::Stores, {word}, swap_buffer + 1);
    put(Op::Stores, {word}, swap_buffer + 3);
    put(Op::Storeb, {word}, swap_buffer);
    put(Op::Divs, {to, word, ByteUp});
    put(Op::Storeb, {to}, swap_buffer + 1);
    put(Op::Loads, {to}, swap_buffer);
  }

  Label powers_;
  bool has_unit_ = false;
};

u32 stop_in(const Region& memory, u32 address) {
  const Fetched bytes = nvp::fetch(memory, address);
  return Decoder::op_of(bytes.data()) == Op::Print ? word_at(&bytes[2]) - stop_address : 0;
}

}  // namespace

const lowering::Target c_target{lowering::create_lowering<NvpLowering>, stop_in, usual_memory};

}  // namespace curio::nvp
