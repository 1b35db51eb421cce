// C for SimpleRISC. The code never uses CMP, so that BEQ, BNE and BLT go on testing a register. It never uses NOT or
// BGT either, which --quirks changes.

#include "engine/toolchain/lowering/lowering.hpp"

#include "engine/hardware/card/card.hpp"
#include "machines/srisc/instructions.hpp"

namespace curio::srisc {
namespace {

using namespace lowering;

/// r0 holds 0, and the next three are for temporaries. The rest hold the registers that the compiler picks first.
enum MachineRegister : u8 { Zero, T, U, V, FirstMapped };
constexpr std::array mapped{a5, a4, a3, a2};

/// A word with zeros on both sides: loading it from one byte off shifts it by eight bits.
constexpr u32 shifter = scratch_memory + 4;
constexpr u32 link = scratch_memory + 12;
constexpr u32 stop_word = 11U << 26;

class RiscLowering final : public Lowering {
 public:
  explicit RiscLowering(Emitter& emitter) : Lowering(emitter) {
    for (Routine& routine : routines_) routine.start = code.new_label();
  }

  Home home_of(Register source) const override {
    const std::optional<MachineRegister> machine_register = machine_register_for(source);
    return machine_register ? Home{fmt::format("r{}", static_cast<int>(*machine_register))} : Home{"", slot_of(source)};
  }
  std::optional<u32> link_address() const override { return link; }

  void move(Register to, Operand from) override {
    const MachineRegister result = destination(to);
    write_back(to, fetch(from, result));
  }

  void compute(Operation operation, Register to, Operand left, Operand right) override {
    using enum Operation;
    const MachineRegister result = destination(to);
    if (operation <= Xor) {
      constexpr std::array ops{Op::Add, Op::Sub, Op::And, Op::Or, Op::Xor};
      const MachineRegister first = fetch(left, T);
      put(ops[static_cast<size_t>(operation)], result, first, fetch(right, U));
      return write_back(to, result);
    }
    if (operation <= ShiftRightSigned && right.is_constant) {
      shift(operation, result, fetch(left, T), right.value);
      return write_back(to, result);
    }
    if (operation == Multiply && right.is_constant) return write_back(to, multiply(fetch(left, T), right.value));
    copy(T, fetch(left, T));
    copy(U, fetch(right, U));
    const Label back = code.new_label();
    Routine& routine = routine_for(std::min(operation, Divide));
    routine.is_used = true;
    set(V, code.address_of(back));
    put_access(Op::Store, V, Zero, link);
    jump(routine.start);
    code.place(back);
    write_back(to, operation == Multiply || operation == Remainder ? V : T);
  }

  void load(Register to, Span from) override {
    const MachineRegister result = destination(to);
    const MachineRegister base = fetch(from.base, T);
    if (from.size < 4) code.note_access(0, from.size);
    put_access(Op::Load, result, base, static_cast<u32>(from.offset));
    if (from.size == 2) put_word(Op::LoadI16H, result, 0);
    if (from.size == 1) put(Op::And, result, result, set(V, 0xFF));
    if (from.is_signed) extend_sign(result, 8 * from.size);
    write_back(to, result);
  }

  // Storing less than a word overwrites what follows it, which is then put back.
  void store(Span to, Operand from) override {
    const MachineRegister base = fetch(to.base, T);
    const MachineRegister value = fetch(from, U);
    const auto offset = static_cast<u32>(to.offset);
    if (to.size == 4) return put_access(Op::Store, value, base, offset);
    code.note_access(0, 0);
    put_access(Op::Load, V, base, offset + to.size);
    code.note_access(0, to.size);
    put_access(Op::Store, value, base, offset);
    code.note_access(0, 0);
    put_access(Op::Store, V, base, offset + to.size);
  }

  void jump(Label target) override {
    if (code.reaches(target, reach)) return put_jump(Op::Jump, Zero, target);
    put_word(Op::Call, set(V, code.address_of(target)), 0);
  }

  void branch(Condition condition, Operand left, Operand right, Label target) override {
    using enum Condition;
    const bool is_opposite = static_cast<u8>(condition) % 2 != 0;
    if (condition <= Different) return jump_if(is_opposite ? Op::Bne : Op::Beq, difference(left, right), target);
    if (right.is_constant && static_cast<i32>(right.value) >= 0)
      return branch_on_constant(condition, fetch(left, T), right.value, target);
    // With equal top bits the difference cannot overflow. Otherwise one operand's top bit is the answer.
    const bool is_signed = condition <= NotLess;
    const MachineRegister first = fetch(left, is_signed ? V : U);
    const MachineRegister second = fetch(right, is_signed ? U : V);
    copy(V, is_signed ? first : second);
    put(Op::Xor, T, first, second);
    unless(Op::Blt, T, [&] { put(Op::Sub, V, first, second); });
    if (is_opposite) {
      unless(Op::Blt, V, [&] { jump(target); });
    } else {
      jump_if(Op::Blt, V, target);
    }
  }

  void put_table_entry(u32 address) override { put_word(address); }
  void jump_by_table(Operand entry) override {
    put_access(Op::Load, V, fetch(entry, V), 0);
    put_word(Op::Call, V, 0);
  }

  void read_device(Register to, u8 device) override {
    put_access(Op::Load, destination(to), Zero, device == ConsoleDevice ? input_word : Card::word_base + 4 * device);
    write_back(to, destination(to));
  }

  void write_device(u8 device, Operand from) override {
    if (device == PowerDevice) return put_access(Op::Jump, Zero, Zero, static_cast<u32>(-4));
    put_access(Op::Store, fetch(from, T), Zero, device == ConsoleDevice ? output_word : Card::word_base + 4 * device);
  }

  void stop(Stop cause) override { put_word(stop_word | static_cast<u32>(cause)); }

  void end() override {
    using enum Operation;
    for (const Operation operation : {ShiftLeft, ShiftRight, ShiftRightSigned, Multiply, Divide}) {
      if (!routine_for(operation).is_used) continue;
      code.place(routine_for(operation).start);
      switch (operation) {
        case Multiply: write_multiply(); break;
        case Divide: write_divide(); break;
        default: write_shift(operation);
      }
    }
  }

 private:
  struct Routine {
    Label start{};
    bool is_used = false;
  };
  static constexpr u32 reach = 0xFF00;

  Routine& routine_for(Operation operation) {
    return routines_[static_cast<size_t>(operation) - static_cast<size_t>(Operation::ShiftLeft)];
  }

  // Encoding

  void put_word(u32 word) {
    for (int shift = 0; shift < 32; shift += 8) code.put(word >> shift & 0xFF);
  }
  void put_word(Op op, MachineRegister rd, u32 rest) { put_word(static_cast<u32>(op) << 26 | u32{rd} << 23 | rest); }
  void put(Op op, MachineRegister rd, MachineRegister rs1, MachineRegister rs2) {
    put_word(op, rd, u32{rs1} << 20 | u32{rs2} << 17);
  }
  void put_access(Op op, MachineRegister rd, MachineRegister base, u32 offset) {
    put_word(op, rd, u32{base} << 17 | (offset & Immediate17));
  }
  /// Emits a relative jump or branch, to a label that is sure to be near.
  void put_jump(Op op, MachineRegister tested, Label target) {
    put_access(op, Zero, tested, code.address_of(target) - code.here() - 4);
  }

  // Registers

  static std::optional<MachineRegister> machine_register_for(Register source) {
    const auto* const found = std::ranges::find(mapped, source);
    return found == mapped.end() ? std::nullopt
                                 : std::optional(static_cast<MachineRegister>(FirstMapped + (found - mapped.begin())));
  }
  static MachineRegister destination(Register to) { return machine_register_for(to).value_or(T); }

  MachineRegister set(MachineRegister to, u32 value) {
    const bool fits = static_cast<u32>(sign_extend(value, 23)) == value;
    put_word(Op::LoadI, to, value & Immediate23);
    if (!fits) put_word(Op::LoadI16H, to, value >> 16);
    return to;
  }
  void copy(MachineRegister to, MachineRegister from) {
    if (to != from) put(Op::Or, to, from, from);
  }
  /// Returns a register that holds the operand. The operand is loaded into `spare` unless another
  /// register has it already.
  MachineRegister fetch(Operand operand, MachineRegister spare) {
    if (operand.is_constant) return operand.value == 0 ? Zero : set(spare, operand.value);
    const auto source = static_cast<Register>(operand.value);
    if (!machine_register_for(source)) put_access(Op::Load, spare, Zero, slot_of(source));
    return machine_register_for(source).value_or(spare);
  }
  void write_back(Register to, MachineRegister value) {
    if (machine_register_for(to)) return copy(destination(to), value);
    put_access(Op::Store, value, Zero, slot_of(to));
  }

  // Branches

  /// Writes a few instructions that are skipped if the branch is taken.
  void unless(Op branch, MachineRegister tested, const auto& write) {
    const Label after = code.new_label();
    put_jump(branch, tested, after);
    write();
    code.place(after);
  }

  void jump_if(Op branch, MachineRegister tested, Label target) {
    const Label after = code.new_label();
    if (code.reaches(target, reach)) return put_jump(branch, tested, target);
    put_access(branch, Zero, tested, 4);
    put_jump(Op::Jump, Zero, after);
    put_word(Op::Call, set(V, code.address_of(target)), 0);
    code.place(after);
  }

  MachineRegister difference(Operand left, Operand right) {
    const MachineRegister first = fetch(left, T);
    if (right.is(0)) return first;
    put(Op::Xor, T, first, fetch(right, U));
    return T;
  }

  /// Compares with a constant that is not negative. A top bit in `left` settles it, and without one the
  /// difference cannot overflow.
  void branch_on_constant(Condition condition, MachineRegister left, u32 right, Label target) {
    const bool wants_less = condition == Condition::Less || condition == Condition::Below;
    const auto compare = [&] {
      if (right == 0) {
        if (!wants_less) jump(target);
        return;
      }
      if (right == 1) return jump_if(wants_less ? Op::Beq : Op::Bne, left, target);
      if (wants_less) {
        put(Op::Sub, V, left, set(V, right));
      } else {
        put(Op::Sub, V, set(V, right - 1), left);
      }
      jump_if(Op::Blt, V, target);
    };
    if (condition == Condition::NotLess || condition == Condition::Below) return unless(Op::Blt, left, compare);
    jump_if(Op::Blt, left, target);
    compare();
  }

  // Shifts

  /// Shifts by whole bytes to the left, or with a negative count to the right.
  void shift_bytes(MachineRegister to, MachineRegister from, int count) {
    put_access(Op::Store, from, Zero, shifter);
    put_access(Op::Load, to, Zero, shifter - static_cast<u32>(count));
  }

  void double_up(MachineRegister to, MachineRegister from, u32 times) {
    for (; times > 0; --times, from = to) put(Op::Add, to, from, from);
    copy(to, from);
  }

  /// Sign-extends a number of `bits` bits, which must have zeros above them.
  void extend_sign(MachineRegister number, u32 bits) {
    put(Op::Xor, number, number, set(V, 1U << (bits - 1)));
    put(Op::Sub, number, number, V);
  }

  void shift(Operation operation, MachineRegister to, MachineRegister from, u32 count) {
    const auto bytes = static_cast<int>(count / 8);
    const u32 bits = count % 8;
    if (operation == Operation::ShiftLeft) {
      if (bytes > 0) shift_bytes(to, from, bytes);
      return double_up(to, bytes > 0 ? to : from, bits);
    }
    // Some bits to the right are a byte to the right and the rest to the left, if the top byte has room for that.
    if (bytes > 0) {
      shift_bytes(to, from, -bytes);
      if (bits > 0) double_up(to, to, 8 - bits);
      if (bits > 0) shift_bytes(to, to, -1);
    } else {
      shift_bytes(V, from, -1);
      double_up(V, V, 8 - bits);
      double_up(U, from, 8 - bits);
      shift_bytes(U, U, -1);
      put(Op::Or, to, U, V);
    }
    if (operation == Operation::ShiftRightSigned) extend_sign(to, 32 - count);
  }

  /// Multiplies by a constant with shifts and sums, from the top bit. A run of ones takes a sum and a
  /// difference, as 15 is 16 less 1.
  MachineRegister multiply(MachineRegister number, u32 factor) {
    const u64 triple = 3 * u64{factor};
    const auto added = static_cast<u32>((triple & ~u64{factor}) >> 1);
    const auto taken = static_cast<u32>((~triple & factor) >> 1);
    MachineRegister product = Zero;
    u32 last = 0;
    for (u32 bit = 32; bit-- > 0;) {
      if (((added | taken) >> bit & 1) == 0) continue;
      if (product != Zero) shift(Operation::ShiftLeft, V, std::exchange(product, V), last - bit);
      const bool adds = (added >> bit & 1) != 0;
      if (product != Zero || !adds) put(adds ? Op::Add : Op::Sub, V, product, number);
      product = product != Zero || !adds ? V : number;
      last = bit;
    }
    if (last > 0) shift(Operation::ShiftLeft, V, std::exchange(product, V), last);
    return product;
  }

  // Routines. Their operands are in T and U.

  void leave(MachineRegister spare) {
    put_access(Op::Load, spare, Zero, link);
    put_word(Op::Call, spare, 0);
  }

  void write_shift(Operation operation) {
    const Label table = code.new_label();
    std::array<Label, 32> counts{};
    put(Op::And, U, U, set(V, 31));
    double_up(U, U, 2);
    put(Op::Add, U, U, set(V, code.address_of(table)));
    put_access(Op::Load, U, U, 0);
    put_word(Op::Call, U, 0);
    for (u32 count = 0; count < counts.size(); ++count) {
      code.place(counts[count] = code.new_label());
      if (count > 0) shift(operation, T, T, count);
      leave(U);
    }
    code.place(table);
    for (const Label label : counts) put_word(code.address_of(label));
  }

  /// Runs `step` once for each bit of a number from the top, but not for whole bytes of zeros. Each step finds the
  /// opposite of its bit at the top of `number`, and V starts as 0.
  void for_each_bit(MachineRegister number, const auto& prepare, const auto& step) {
    std::array<Label, 4> starts{};  // By the bytes that are left, less one.
    for (int bytes = 1; bytes <= 4; ++bytes) {
      const auto enter = [&] {
        if (bytes < 4) shift_bytes(number, number, 4 - bytes);
        put(Op::Xor, number, number, set(V, 0xFFFFFFFF));
        set(V, 0);
        prepare();
        put_jump(Op::Jump, Zero, starts[static_cast<size_t>(bytes - 1)] = code.new_label());
      };
      if (bytes < 4) put(Op::And, V, number, set(V, 0xFFFFFFFF << 8 * bytes));
      if (bytes < 4) {
        unless(Op::Bne, V, enter);
      } else {
        enter();
      }
    }
    for (size_t bit = 32; bit > 0; --bit) {
      if (bit % 8 == 0) code.place(starts[bit / 8 - 1]);
      step();
    }
  }

  /// Emits the routine that leaves T times U in V. It goes by the bits of U, so U is first made the smaller
  /// operand, and not negative.
  void write_multiply() {
    const Label negate = code.new_label();
    const Label compare = code.new_label();
    const Label exchange = code.new_label();
    const Label negative = code.new_label();
    const Label ready = code.new_label();
    put_jump(Op::Blt, U, negate);
    code.place(compare);
    put_jump(Op::Blt, T, negative);
    put(Op::Sub, V, T, U);
    put_jump(Op::Blt, V, exchange);
    code.place(ready);
    for_each_bit(
        U, [] {},
        [&] {
          put(Op::Add, V, V, V);
          unless(Op::Blt, U, [&] { put(Op::Add, V, V, T); });
          put(Op::Add, U, U, U);
        });
    leave(U);

    const auto negate_both = [&] {
      put(Op::Sub, T, Zero, T);
      put(Op::Sub, U, Zero, U);
    };
    code.place(negate);
    negate_both();
    put_jump(Op::Jump, Zero, compare);
    code.place(negative);
    put(Op::Add, V, T, U);
    put_jump(Op::Blt, V, ready);
    negate_both();
    put(Op::Sub, V, T, U);
    code.place(exchange);  // V is their difference.
    put(Op::Sub, T, T, V);
    put(Op::Add, U, U, V);
    put_jump(Op::Jump, Zero, ready);
  }

  /// Emits the routine that divides T by U, and leaves the quotient in T and the remainder in V. While it runs, r0
  /// holds 1 and the quotient's bits are inverted.
  void write_divide() {
    const Label huge = code.new_label();
    const Label fits_once = code.new_label();
    put_jump(Op::Blt, U, huge);
    for_each_bit(
        T, [&] { set(Zero, 1); },
        [&] {
          put(Op::Add, V, V, V);
          unless(Op::Blt, T, [&] { put(Op::Add, V, V, Zero); });
          put(Op::Add, T, T, T);
          put(Op::Sub, V, V, U);
          put_access(Op::Blt, Zero, V, 4);
          unless(Op::Jump, Zero, [&] {
            put(Op::Add, V, V, U);
            put(Op::Add, T, T, Zero);
          });
        });
    put(Op::Xor, T, T, set(U, 0xFFFFFFFF));
    set(Zero, 0);
    leave(U);

    // A divisor with its top bit set fits at most once: if the dividend has that bit too, and the difference lacks it.
    code.place(huge);
    put(Op::Sub, V, T, U);
    put(Op::And, U, T, V);
    put(Op::Xor, U, U, T);
    put_jump(Op::Blt, U, fits_once);
    copy(V, T);
    set(T, 0);
    leave(U);
    code.place(fits_once);
    set(T, 1);
    leave(U);
  }

  std::array<Routine, 5> routines_;  ///< From ShiftLeft to Divide.
};

u32 stop_in(const Region& memory, u32 address) {
  return memory.holds(address, 4) ? curio::load<u32>(memory.bytes() + address) - stop_word : 0;
}

}  // namespace

const lowering::Target c_target{
    .create = create_lowering<RiscLowering>, .stop_at = stop_in, .usual_memory = usual_memory, .has_multiply = false};

}  // namespace curio::srisc
