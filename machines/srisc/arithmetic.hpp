// Emits the shifts, products and quotients of lowered C, for which SimpleRISC has no instructions.
#pragma once

#include "engine/toolchain/lowering/lowering.hpp"
#include "machines/srisc/encoder.hpp"

namespace curio::srisc {

/// Shifting and multiplying by a constant are emitted in line. All else calls a routine.
class Arithmetic : Encoder {
 public:
  /// The word that holds a routine's return address.
  static constexpr u32 link = lowering::scratch_memory + 12;

  explicit Arithmetic(lowering::Emitter& emitter);

  /// Sign-extends a number of `bits` bits, which must have zeros above them.
  void extend_sign(MachineRegister number, u32 bits);
  void shift(lowering::Operation operation, MachineRegister to, MachineRegister from, u32 count);
  static u32 steps_of_shift(lowering::Operation operation, u32 count);
  /// Returns the register that holds the product.
  MachineRegister multiply(MachineRegister number, u32 factor);

  /// Returns the start of the routine for an operation, which takes its operands in T and U. It leaves a product or a
  /// remainder in V, and any other result in T.
  lowering::Label request_routine(lowering::Operation operation);
  /// Emits the routines that have been requested.
  void write_routines();

 private:
  struct Routine {
    lowering::Label start{};
    bool is_used = false;
  };

  Routine& routine_for(lowering::Operation operation);
  void shift_bytes(MachineRegister to, MachineRegister from, int count);
  void double_up(MachineRegister to, MachineRegister from, u32 times);
  void leave(MachineRegister spare);
  void for_each_bit(MachineRegister number, const auto& prepare, const auto& step);
  void write_shift(lowering::Operation operation);
  void write_multiply();
  void write_divide();

  lowering::Emitter& emitter_;
  std::array<Routine, 5> routines_;  ///< From ShiftLeft to Divide.
};

}  // namespace curio::srisc
