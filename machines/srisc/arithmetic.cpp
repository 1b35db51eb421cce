#include "machines/srisc/arithmetic.hpp"

namespace curio::srisc {
namespace {

using lowering::Label;
using lowering::Operation;

/// A word with zeros on both sides: loading it from one byte off shifts it by eight bits.
constexpr u32 shifter = lowering::scratch_memory + 4;

}  // namespace

Arithmetic::Arithmetic(lowering::Emitter& emitter) : Encoder(emitter), emitter_(emitter) {
  for (Routine& routine : routines_) routine.start = emitter_.new_label();
}

// Shifts

/// Shifts by whole bytes to the left, or with a negative count to the right.
void Arithmetic::shift_bytes(MachineRegister to, MachineRegister from, int count) {
  put_access(Op::Store, from, Zero, shifter);
  put_access(Op::Load, to, Zero, shifter - static_cast<u32>(count));
}

void Arithmetic::double_up(MachineRegister to, MachineRegister from, u32 times) {
  for (; times > 0; --times, from = to) put(Op::Add, to, from, from);
  copy(to, from);
}

void Arithmetic::extend_sign(MachineRegister number, u32 bits) {
  put(Op::Xor, number, number, set(V, 1U << (bits - 1)));
  put(Op::Sub, number, number, V);
}

void Arithmetic::shift(Operation operation, MachineRegister to, MachineRegister from, u32 count) {
  const auto bytes = static_cast<int>(count / 8);
  const u32 bits = count % 8;
  if (operation == Operation::ShiftLeft) {
    if (bytes > 0) shift_bytes(to, from, bytes);
    return double_up(to, bytes > 0 ? to : from, bits);
  }
  // To shift right by n bits, shift left by 8 - n and then right by a byte. That needs an empty top byte.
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

u32 Arithmetic::steps_of_shift(Operation operation, u32 count) {
  lowering::Emitter trial(Unit::Byte);
  Arithmetic(trial).shift(operation, T, T, count);
  return trial.here() / 4;
}

/// Multiplies by a constant with shifts and sums, from the top bit. A run of ones takes a sum and a
/// difference, as 15 is 16 less 1.
Encoder::MachineRegister Arithmetic::multiply(MachineRegister number, u32 factor) {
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

// Routines

Arithmetic::Routine& Arithmetic::routine_for(Operation operation) {
  return routines_[static_cast<size_t>(operation) - static_cast<size_t>(Operation::ShiftLeft)];
}

Label Arithmetic::request_routine(Operation operation) {
  Routine& routine = routine_for(operation == Operation::Remainder ? Operation::Divide : operation);
  routine.is_used = true;
  return routine.start;
}

void Arithmetic::write_routines() {
  using enum Operation;
  for (const Operation operation : {ShiftLeft, ShiftRight, ShiftRightSigned, Multiply, Divide}) {
    if (!routine_for(operation).is_used) continue;
    emitter_.place(routine_for(operation).start);
    switch (operation) {
      case Multiply: write_multiply(); break;
      case Divide: write_divide(); break;
      default: write_shift(operation);
    }
  }
}

void Arithmetic::leave(MachineRegister spare) {
  put_access(Op::Load, spare, Zero, link);
  put_word(Op::Call, spare, 0);
}

void Arithmetic::write_shift(Operation operation) {
  const Label table = emitter_.new_label();
  std::array<Label, 32> counts{};
  put(Op::And, U, U, set(V, 31));
  double_up(U, U, 2);
  put(Op::Add, U, U, set(V, emitter_.address_of(table)));
  put_access(Op::Load, U, U, 0);
  put_word(Op::Call, U, 0);
  for (u32 count = 0; count < counts.size(); ++count) {
    emitter_.place(counts[count] = emitter_.new_label());
    if (count > 0) shift(operation, T, T, count);
    leave(U);
  }
  emitter_.place(table);
  for (const Label label : counts) put_word(emitter_.address_of(label));
}

/// Runs `step` once for each bit of a number from the top, but not for whole bytes of zeros. Each step finds the
/// opposite of its bit at the top of `number`, and V starts as 0.
void Arithmetic::for_each_bit(MachineRegister number, const auto& prepare, const auto& step) {
  std::array<Label, 4> starts{};  // By the bytes that are left, less one.
  for (int bytes = 1; bytes <= 4; ++bytes) {
    const auto enter = [&] {
      if (bytes < 4) shift_bytes(number, number, 4 - bytes);
      put(Op::Xor, number, number, set(V, 0xFFFFFFFF));
      set(V, 0);
      prepare();
      put_jump(Op::Jump, Zero, starts[static_cast<size_t>(bytes - 1)] = emitter_.new_label());
    };
    if (bytes < 4) {
      put(Op::And, V, number, set(V, 0xFFFFFFFF << 8 * bytes));
      unless(Op::Bne, V, enter);
    } else {
      enter();
    }
  }
  for (size_t bit = 32; bit > 0; --bit) {
    if (bit % 8 == 0) emitter_.place(starts[bit / 8 - 1]);
    step();
  }
}

/// Emits the routine that leaves T times U in V. It goes by the bits of U, so U is first made the smaller
/// operand, and not negative.
void Arithmetic::write_multiply() {
  const Label negate = emitter_.new_label();
  const Label compare = emitter_.new_label();
  const Label exchange = emitter_.new_label();
  const Label negative = emitter_.new_label();
  const Label ready = emitter_.new_label();
  put_jump(Op::Blt, U, negate);
  emitter_.place(compare);
  put_jump(Op::Blt, T, negative);
  put(Op::Sub, V, T, U);
  put_jump(Op::Blt, V, exchange);
  emitter_.place(ready);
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
  emitter_.place(negate);
  negate_both();
  put_jump(Op::Jump, Zero, compare);
  emitter_.place(negative);
  put(Op::Add, V, T, U);
  put_jump(Op::Blt, V, ready);
  negate_both();
  put(Op::Sub, V, T, U);
  emitter_.place(exchange);  // V is their difference.
  put(Op::Sub, T, T, V);
  put(Op::Add, U, U, V);
  put_jump(Op::Jump, Zero, ready);
}

/// Emits the routine that divides T by U, and leaves the quotient in T and the remainder in V. While it runs, r0
/// holds 1 and the quotient's bits are inverted.
void Arithmetic::write_divide() {
  const Label huge = emitter_.new_label();
  const Label fits_once = emitter_.new_label();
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
  emitter_.place(huge);
  put(Op::Sub, V, T, U);
  put(Op::And, U, T, V);
  put(Op::Xor, U, U, T);
  put_jump(Op::Blt, U, fits_once);
  copy(V, T);
  set(T, 0);
  leave(U);
  emitter_.place(fits_once);
  set(T, 1);
  leave(U);
}

}  // namespace curio::srisc
