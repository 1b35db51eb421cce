// The interface that a machine implements to run C. C is compiled for RISC-V, and then lowered to the
// machine's own instructions. Its addresses stay as they are, and a byte takes one unit of memory.
// docs/architecture.md has the layout.
#pragma once

#include "engine/toolchain/lowering/emitter.hpp"

namespace curio::lowering {

/// RISC-V's 32 registers, and after them spare ones for the temporaries of operations that take several steps.
using Register = u8;
constexpr Register ra = 1, sp = 2, gp = 3, t0 = 5, t1 = 6, s0 = 8, s1 = 9, a0 = 10, a1 = 11, a2 = 12, a3 = 13, a4 = 14,
                   a5 = 15, a6 = 16, a7 = 17, s2 = 18, first_spare = 32, register_count = 40;

/// The layout of memory below the program, which C cannot write.
constexpr u32 register_file = 0x900;
constexpr u32 scratch_memory = 0xA00;
constexpr u32 text_address = 0x1000;

/// Returns the address of a register's 32-bit slot in the register file, on a machine whose unit is a byte.
constexpr u32 slot_of(Register source) { return register_file + 4 * u32{source}; }

/// Where a register is kept: in one of the machine's, or else in a word of memory.
struct Home {
  std::string name{};
  u32 address = 0;
};

struct Operand {
  static constexpr Operand constant(u32 number) { return {true, number}; }
  /// Register 0 is always 0.
  static constexpr Operand in(Register source) { return {source == 0, source}; }
  constexpr bool is(u32 number) const { return is_constant && value == number; }

  bool is_constant;
  u32 value;  ///< The constant, or the register's number.
};

enum class Operation : u8 {
  Add,
  Subtract,
  And,
  Or,
  Xor,
  ShiftLeft,
  ShiftRight,
  ShiftRightSigned,
  Multiply,
  Divide,
  Remainder
};
/// Less is signed, and Below is unsigned. Each condition is followed by its opposite.
enum class Condition : u8 { Equal, Different, Less, NotLess, Below, NotBelow };

constexpr Condition opposite(Condition condition) { return static_cast<Condition>(static_cast<u8>(condition) ^ 1); }

/// The bytes of a load or a store, with the lowest first.
struct Span {
  Operand base;
  i32 offset;
  u8 size;
  bool is_signed = false;
};

/// A device is one of the card's registers up to COMMAND, or one of these. roms/c/include/curio/card.h has them too.
enum Device : u8 {
  ConsoleDevice = 16,  ///< A read gives 0 if there is no key, and 0x3FF if the machine knows that input has ended.
  PowerDevice,         ///< A write halts.
};

/// Why a program has stopped itself. ROMs hold the numbers, so new ones go at the end.
enum class Stop : u8 {
  NullWrite = 1,
  NullRead,
  StackOverflow,
  DivisionByZero,
  BadJump,
  Trap,
  UnknownInstruction,
  OwnMessage,
};

/// What a machine's folder supplies. Nothing is kept in the machine's own registers from one call to the next, except
/// in the homes. A result may go to a register that is also an operand, and never goes to register 0.
class Lowering {
 public:
  explicit Lowering(Emitter& emitter) : code(emitter) {}
  Lowering(const Lowering&) = delete;
  Lowering& operator=(const Lowering&) = delete;
  virtual ~Lowering() = default;

  virtual Home home_of(Register source) const = 0;
  /// Returns the address of the word that holds the return address while a routine from `end` runs, if there are any.
  virtual std::optional<u32> link_address() const { return std::nullopt; }

  /// `begin` and `end` emit what comes before and after all other code. With `has_unit`, that other code may use the
  /// card's arithmetic unit.
  virtual void begin(bool /*has_unit*/) {}
  virtual void end() {}

  virtual void move(Register to, Operand from) = 0;
  /// A shift count is taken modulo 32, and a constant count is from 1 to 31. A divisor is never 0.
  virtual void compute(Operation operation, Register to, Operand left, Operand right) = 0;
  /// Whether `compute` would take more steps for a shift or a product than the card's arithmetic unit does.
  virtual bool is_slower_than_card(Operation /*operation*/, Operand /*right*/) const { return false; }
  virtual void load(Register to, Span from) = 0;
  virtual void store(Span to, Operand from) = 0;

  virtual void jump(Label target) = 0;
  /// `left` is never a constant.
  virtual void branch(Condition condition, Operand left, Operand right, Label target) = 0;
  /// Branches on Less or NotLess, but need be right only if the operands differ by less than 2^31, as addresses do.
  virtual void branch_on_address(Condition condition, Operand left, Operand right, Label target) {
    branch(condition, left, right, target);
  }
  /// Sets `to` to 1 if the condition holds, and otherwise to 0. `left` is never a constant.
  virtual void compare(Condition condition, Register to, Operand left, Operand right) {
    const Label holds = code.new_label();
    const Label done = code.new_label();
    branch(condition, left, right, holds);
    move(to, Operand::constant(0));
    jump(done);
    code.place(holds);
    move(to, Operand::constant(1));
    code.place(done);
  }
  /// The RISC-V program is replaced by a table of where its instructions went. An entry takes four units.
  virtual void put_table_entry(u32 address) = 0;
  virtual void jump_by_table(Operand entry) = 0;

  /// `index` is the number of one of the card's registers.
  virtual void read_card(Register to, u32 index) = 0;
  virtual void write_card(u32 index, Operand from) = 0;
  virtual void read_console(Register to) = 0;
  virtual void write_console(Operand from) = 0;
  virtual void halt() = 0;
  /// Emits an instruction that faults, and from which `Target::stop_at` can read the cause.
  virtual void stop(Stop cause) = 0;

  Emitter& code;
};

/// How a machine runs C.
struct Target {
  std::unique_ptr<Lowering> (*create)(Emitter& code);
  /// Returns the cause if `Lowering::stop` wrote the instruction at an address, and otherwise a number that is no Stop.
  u32 (*stop_at)(const Region& memory, u32 address);
  u32 usual_memory;             ///< How much C may use, without `--memory`.
  u32 code_limit = 0xFFFFFFFF;  ///< Code lies below this.
  bool divides_signed = false;  ///< Whether `Divide` and `Remainder` are signed. The other kind is built from them.
  /// Whether the machine can multiply. If not, `Multiply` by a constant is far quicker than by a
  /// register, or than `Divide`.
  bool has_multiply = true;
  bool draws_console = false;  ///< Whether the machine has no text console, so that the runtime must draw one.
};

template <class L>
std::unique_ptr<Lowering> create_lowering(Emitter& code) {
  return has_tools ? std::make_unique<L>(code) : nullptr;
}

}  // namespace curio::lowering
