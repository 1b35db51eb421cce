// Lowers C's operations to SimpleRISC's instructions.

#include "engine/toolchain/lowering/lowering.hpp"

#include "engine/hardware/card/card.hpp"
#include "machines/srisc/arithmetic.hpp"

namespace curio::srisc {
namespace {

using namespace lowering;

/// The machine's last four registers hold those that the compiler picks first.
constexpr std::array mapped{a5, a4, a3, a2};

constexpr u32 stop_word = 11U << 26;

class RiscLowering final : public Lowering, Encoder {
 public:
  explicit RiscLowering(Emitter& emitter) : Lowering(emitter), Encoder(emitter), arithmetic_(emitter) {}

  Home home_of(Register source) const override {
    const std::optional<MachineRegister> machine_register = machine_register_for(source);
    return machine_register ? Home{fmt::format("r{}", static_cast<int>(*machine_register))} : Home{"", slot_of(source)};
  }
  std::optional<u32> link_address() const override { return Arithmetic::link; }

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
      arithmetic_.shift(operation, result, fetch(left, T), right.value);
      return write_back(to, result);
    }
    if (operation == Multiply && right.is_constant)
      return write_back(to, arithmetic_.multiply(fetch(left, T), right.value));
    copy(T, fetch(left, T));
    copy(U, fetch(right, U));
    const Label back = code.new_label();
    set(V, code.address_of(back));
    put_access(Op::Store, V, Zero, Arithmetic::link);
    jump(arithmetic_.request_routine(operation));
    code.place(back);
    write_back(to, operation == Multiply || operation == Remainder ? V : T);
  }

  bool is_slower_than_card(Operation operation, Operand right) const override {
    constexpr u32 steps_of_card = 6;  // With a constant.
    return operation == Operation::Multiply || !right.is_constant ||
           Arithmetic::steps_of_shift(operation, right.value) > steps_of_card;
  }

  void load(Register to, Span from) override {
    const MachineRegister result = destination(to);
    const MachineRegister base = fetch(from.base, T);
    if (from.size < 4) code.note_access(0, from.size);
    put_access(Op::Load, result, base, static_cast<u32>(from.offset));
    if (from.size == 2) put_word(Op::LoadI16H, result, 0);
    if (from.size == 1) put(Op::And, result, result, set(V, 0xFF));
    if (from.is_signed) arithmetic_.extend_sign(result, 8 * from.size);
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
    set(V, 0);  // Now nothing needs what was loaded, and translated code just stores the part.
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
    put_order_in_sign(condition, left, right);
    jump_on_sign(/*if_negative=*/!is_opposite, target);
  }

  void branch_on_address(Condition condition, Operand left, Operand right, Label target) override {
    const MachineRegister address = fetch(left, T);
    // There is no branch for "not negative", but x >= c is c - 1 < x.
    const bool is_reversed = condition == Condition::NotLess && right.is_constant;
    if (is_reversed) {
      put(Op::Sub, V, set(V, right.value - 1), address);
    } else {
      put(Op::Sub, V, address, fetch(right, V));
    }
    jump_on_sign(/*if_negative=*/is_reversed || condition == Condition::Less, target);
  }

  void compare(Condition condition, Register to, Operand left, Operand right) override {
    const MachineRegister result = destination(to);
    const u32 if_taken = static_cast<u8>(condition) % 2 == 0 ? 1 : 0;
    const bool is_equality = condition <= Condition::Different;
    if (!is_equality) put_order_in_sign(condition, left, right);
    choose(
        is_equality ? Op::Beq : Op::Blt, is_equality ? difference(left, right) : V, [&] { set(result, if_taken); },
        [&] { set(result, 1 - if_taken); });
    write_back(to, result);
  }

  void put_table_entry(u32 address) override { put_word(address); }
  void jump_by_table(Operand entry) override {
    put_access(Op::Load, V, fetch(entry, V), 0);
    put_word(Op::Call, V, 0);
  }

  void read_card(Register to, u32 index) override { read_device(to, Card::word_base + 4 * index); }
  void write_card(u32 index, Operand from) override { write_device(Card::word_base + 4 * index, from); }
  void read_console(Register to) override { read_device(to, input_word); }
  void write_console(Operand from) override { write_device(output_word, from); }
  void halt() override { put_access(Op::Jump, Zero, Zero, static_cast<u32>(-4)); }

  void stop(Stop cause) override { put_word(stop_word | static_cast<u32>(cause)); }

  void end() override { arithmetic_.write_routines(); }

 private:
  static constexpr u32 reach = 0xFF00;

  // Registers

  static std::optional<MachineRegister> machine_register_for(Register source) {
    const auto* const found = std::ranges::find(mapped, source);
    return found == mapped.end() ? std::nullopt
                                 : std::optional(static_cast<MachineRegister>(FirstMapped + (found - mapped.begin())));
  }
  static MachineRegister destination(Register to) { return machine_register_for(to).value_or(T); }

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

  // Devices

  void read_device(Register to, u32 address) {
    put_access(Op::Load, destination(to), Zero, address);
    write_back(to, destination(to));
  }
  void write_device(u32 address, Operand from) { put_access(Op::Store, fetch(from, T), Zero, address); }

  // Branches

  void jump_if(Op branch, MachineRegister tested, Label target) {
    const Label after = code.new_label();
    if (code.reaches(target, reach)) return put_jump(branch, tested, target);
    put_access(branch, Zero, tested, 4);
    put_jump(Op::Jump, Zero, after);
    put_word(Op::Call, set(V, code.address_of(target)), 0);
    code.place(after);
  }

  /// Jumps if V is negative, or else if it is not.
  void jump_on_sign(bool if_negative, Label target) {
    if (if_negative) return jump_if(Op::Blt, V, target);
    unless(Op::Blt, V, [&] { jump(target); });
  }

  /// Emits one of two instructions. Both ways take the same steps, so translated code need not count them.
  void choose(Op branch, MachineRegister tested, const auto& write_if_taken, const auto& write_otherwise) {
    const Label done = code.new_label();
    unless(branch, tested, [&] {
      write_otherwise();
      put_jump(Op::Jump, Zero, done);
    });
    write_if_taken();
    write_if_taken();  // The repeat takes the step that the other way spends on its jump.
    code.place(done);
  }

  /// Makes V negative if `left` is less than `right`, with or without signs as the condition has it. With equal top
  /// bits the difference cannot overflow. Otherwise one operand's top bit is the answer.
  void put_order_in_sign(Condition condition, Operand left, Operand right) {
    const MachineRegister first = fetch(left, T);
    const MachineRegister second = fetch(right, U);
    put(Op::Xor, V, first, second);
    choose(
        Op::Blt, V, [&] { copy(V, condition <= Condition::NotLess ? first : second); },
        [&] { put(Op::Sub, V, first, second); });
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

  Arithmetic arithmetic_;
};

u32 stop_in(const Region& memory, u32 address) {
  return memory.holds(address, 4) ? curio::load<u32>(memory.bytes() + address) - stop_word : 0;
}

}  // namespace

const lowering::Target c_target{
    .create = create_lowering<RiscLowering>, .stop_at = stop_in, .usual_memory = usual_memory, .has_multiply = false};

}  // namespace curio::srisc
