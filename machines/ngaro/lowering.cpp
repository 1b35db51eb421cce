// C for Ngaro. Each of C's bytes takes a cell, as the card expects, and each register has a whole cell. The stacks are
// empty between operations.

#include "engine/toolchain/lowering/lowering.hpp"

#include "machines/ngaro/instructions.hpp"

namespace curio::ngaro {
namespace {

using namespace lowering;

constexpr u32 top_bit = 0x80000000;

class NgaroLowering final : public Lowering {
 public:
  using Lowering::Lowering;

  Home home_of(Register source) const override { return {"", register_file + source}; }

  void move(Register to, Operand from) override {
    push(from);
    write_back(to);
  }

  void compute(Operation operation, Register to, Operand left, Operand right) override {
    using enum Operation;
    constexpr std::array ops{Op::Add,
                             Op::Subtract,
                             Op::And,
                             Op::Or,
                             Op::Xor,
                             Op::ShiftLeft,
                             Op::ShiftRight,
                             Op::ShiftRight,
                             Op::Multiply,
                             Op::DivideWithRemainder,
                             Op::DivideWithRemainder};
    push(left);
    if (operation == Add && right.is_constant) {
      add(right.value);
    } else {
      push(right);
      put({ops[static_cast<size_t>(operation)]});
    }
    if (operation == ShiftRight) clear_copies_of_sign(right);
    if (operation == Divide) put({Op::Swap});
    if (operation >= Divide) put({Op::Drop});
    write_back(to);
  }

  // The bytes are read from the lowest up, and then joined from the highest down.
  void load(Register to, Span from) override {
    push_address(from);
    for (int byte = 1; byte < from.size; ++byte) put({Op::Dup, Op::Fetch, Op::Swap, Op::Increment});
    put({Op::Fetch});
    if (from.is_signed) {
      apply(Op::Xor, 0x80);
      apply(Op::Subtract, 0x80);
    }
    for (int byte = 1; byte < from.size; ++byte) {
      apply(Op::ShiftLeft, 8);
      put({Op::Add});
    }
    write_back(to);
  }

  void store(Span to, Operand from) override {
    push_address(to);
    for (int byte = 1; byte < to.size; ++byte) put({Op::Dup, Op::Increment});
    for (u32 byte = to.size; byte-- > 0;) {
      if (from.is_constant) {
        literal(from.value >> 8 * byte & 0xFF);
      } else {
        push(from);
        if (byte > 0) apply(Op::ShiftRight, 8 * byte);
        apply(Op::And, 0xFF);
      }
      put({Op::Swap, Op::Store});
    }
  }

  void jump(Label target) override { put(Op::Jump, code.address_of(target)); }

  void branch(Condition condition, Operand left, Operand right, Label target) override {
    using enum Condition;
    // Flipping both top bits makes a signed comparison do for an unsigned one.
    const u32 flip = condition >= Below ? top_bit : 0;
    const bool is_opposite = condition == NotLess || condition == NotBelow;
    // There is no jump for "at least", but x >= c is x > c - 1 unless c is the lowest number.
    const bool uses_greater = is_opposite && right.is_constant && (right.value ^ flip) != top_bit;
    push(left);
    if (flip != 0) apply(Op::Xor, flip);
    const u32 bound = (right.value ^ flip) - (uses_greater ? 1 : 0);
    push(right.is_constant ? Operand::constant(bound) : right);
    if (flip != 0 && !right.is_constant) apply(Op::Xor, flip);
    Op op = uses_greater ? Op::JumpIfGreater : Op::JumpIfLess;
    if (condition == Equal) op = Op::JumpIfEqual;
    if (condition == Different) op = Op::JumpIfDifferent;
    if (!is_opposite || uses_greater) return put(op, code.address_of(target));
    put(op, code.here() + 4);
    jump(target);
  }

  // A return goes to one cell past its address.
  void put_table_entry(u32 address) override {
    for (const u32 cell : {address - 1, 0U, 0U, 0U}) code.put(cell);
  }
  void jump_by_table(Operand entry) override {
    push(entry);
    put({Op::Fetch, Op::Push, Op::Return});
  }

  void read_card(Register to, u32 index) override {
    apply(Op::In, card_port + index);
    write_back(to);
  }
  void write_card(u32 index, Operand from) override {
    push(from);
    apply(Op::Out, card_port + index);
  }
  void read_console(Register to) override {
    apply(Op::In, keyboard_port);
    write_back(to);
  }

  // A character that is drawn beyond the screen only goes to standard output. 0 would clear the screen, but 256
  // prints 0.
  void write_console(Operand from) override {
    literal(screen.width);
    literal(0);
    push(from);
    apply(Op::Or, 0x100);
    literal(1);
    apply(Op::Out, character_port);
    put({Op::Wait});
  }

  void halt() override { put(Op::Jump, first_revision.code_size); }
  void stop(Stop cause) override { apply(Op::Fetch, -static_cast<u32>(cause)); }

 private:
  static constexpr u32 keyboard_port = 1;
  static constexpr u32 character_port = 2;

  void put(std::initializer_list<Op> ops) {
    for (const Op op : ops) code.put(static_cast<u32>(op));
  }
  void put(Op op, u32 operand) {
    put({op});
    code.put(operand);
  }
  void literal(u32 value) { put(Op::Lit, value); }
  void apply(Op op, u32 value) {
    literal(value);
    put({op});
  }

  void push(Operand operand) {
    if (operand.is_constant) return literal(operand.value);
    apply(Op::Fetch, register_file + operand.value);
  }
  void write_back(Register to) { apply(Op::Store, register_file + to); }

  void add(u32 value) {
    if (value == 1 || value == 0xFFFFFFFF) return put({value == 1 ? Op::Increment : Op::Decrement});
    if (value != 0) apply(Op::Add, value);
  }
  void push_address(Span span) {
    push(span.base);
    add(static_cast<u32>(span.offset));
  }

  void clear_copies_of_sign(Operand count) {
    if (count.is_constant) return apply(Op::And, 0xFFFFFFFF >> count.value);
    literal(0xFFFFFFFF);
    literal(top_bit);
    push(count);
    put({Op::ShiftRight, Op::Dup, Op::Add, Op::Xor, Op::And});
  }
};

u32 stop_in(const Region& memory, u32 address) {
  const auto is = [&](u32 at, Op op) { return memory.unit(at) == static_cast<u32>(op); };
  return memory.holds(u64{address} - 2, 3) && is(address - 2, Op::Lit) && is(address, Op::Fetch)
             ? -memory.unit(address - 1)
             : 0;
}

}  // namespace

const Target c_target{.create = create_lowering<NgaroLowering>,
                      .stop_at = stop_in,
                      .usual_memory = screen_address,
                      .code_limit = first_revision.code_size,
                      .divides_signed = true,
                      .draws_console = true};

}  // namespace curio::ngaro
