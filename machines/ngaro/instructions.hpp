// The instruction set of the Ngaro family, and what differs between its revisions.
#pragma once

#include <array>

#include "engine/hardware/machine/machine_type.hpp"
#include "engine/toolchain/assembly/dialect.hpp"

namespace curio::ngaro {

constexpr u32 data_stack_size = 1024;
constexpr u32 port_count = 1024;
constexpr Size screen{800, 480};
constexpr u32 screen_address = 6'000'000;  ///< In the first revision.
/// The card's first register is this port. The framebuffer's registers are left out, and are ports like any other.
constexpr u32 card_port = 16;

/// What differs between the processors of the family.
struct Revision {
  u32 memory_size;
  u32 code_size;  ///< An IP at or above this halts.
  u32 address_stack_size;
  /// Whether a cell above the last opcode calls that address, which frees opcode 7 to be LOOP.
  bool implicit_calls;
};

constexpr Revision first_revision{7'000'000, 5'000'000, 65'536, false};
constexpr Revision eleventh_revision{1'000'000, 1'000'000, 1'048'576, true};

enum class Op : u8 {
  Nop,
  Lit,
  Dup,
  Drop,
  Swap,
  Push,
  Pop,
  Call,
  Jump,
  Return,
  JumpIfGreater,
  JumpIfLess,
  JumpIfDifferent,
  JumpIfEqual,  //
  Fetch,
  Store,
  Add,
  Subtract,
  Multiply,
  DivideWithRemainder,
  And,
  Or,
  Xor,
  ShiftLeft,
  ShiftRight,
  ReturnIfZero,  //
  Increment,
  Decrement,
  In,
  Out,
  Wait,
  // The rest are not opcodes as they stand.
  Loop,
  ImplicitCall,
  Unsupported,
};

constexpr i32 opcode_count = 31;

struct Definition {
  std::string_view name;
  u8 takes;  ///< Cells that must be on the data stack.
  u8 gives;  ///< The most cells that the instruction leaves in their place.
  bool has_operand;
  Flow flow;
  std::string_view help;
};

/// The instructions, by Op.
constexpr std::array<Definition, 34> definitions{{
    {"nop", 0, 0, false, Flow::Next, "( -- ) Does nothing."},
    {"lit", 0, 1, true, Flow::Next, "( -- n ) Pushes the operand."},
    {"dup", 1, 2, false, Flow::Next, "( a -- a a ) Copies the top cell."},
    {"drop", 1, 0, false, Flow::Next, "( a -- ) Discards the top cell."},
    {"swap", 2, 2, false, Flow::Next, "( a b -- b a ) Exchanges the top two cells."},
    {"push", 1, 0, false, Flow::Next, "( a -- ) Moves the top cell to the address stack."},
    {"pop", 0, 1, false, Flow::Next, "( -- a ) Moves a cell back from the address stack."},
    {"call", 0, 0, true, Flow::Call, "( -- ) Jumps, leaving the address of its operand on the address stack."},
    {"jump", 0, 0, true, Flow::Jump, "( -- ) Jumps."},
    {"return", 0, 0, false, Flow::Return, "( -- ) Resumes one past the address that it pops from the address stack."},
    {">jump", 2, 0, true, Flow::Branch, "( a b -- ) Jumps if a > b."},
    {"<jump", 2, 0, true, Flow::Branch, "( a b -- ) Jumps if a < b."},
    {"!jump", 2, 0, true, Flow::Branch, "( a b -- ) Jumps if a and b differ."},
    {"=jump", 2, 0, true, Flow::Branch, "( a b -- ) Jumps if a equals b."},
    {"@", 1, 1, false, Flow::Next, "( address -- n ) Reads a cell of memory."},
    {"!", 2, 0, false, Flow::Next, "( n address -- ) Writes a cell of memory."},
    {"+", 2, 1, false, Flow::Next, "( a b -- a+b ) Adds."},
    {"-", 2, 1, false, Flow::Next, "( a b -- a-b ) Subtracts."},
    {"*", 2, 1, false, Flow::Next, "( a b -- a*b ) Multiplies."},
    {"/mod", 2, 2, false, Flow::Next, "( a b -- remainder quotient ) Divides a by b, rounding toward zero."},
    {"and", 2, 1, false, Flow::Next, "( a b -- c ) And, bit by bit."},
    {"or", 2, 1, false, Flow::Next, "( a b -- c ) Or, bit by bit."},
    {"xor", 2, 1, false, Flow::Next, "( a b -- c ) Exclusive or, bit by bit."},
    {"<<", 2, 1, false, Flow::Next, "( a n -- c ) Shifts a left by n, modulo 32."},
    {">>", 2, 1, false, Flow::Next, "( a n -- c ) Shifts a right by n, modulo 32, keeping its sign."},
    {"0;", 1, 1, false, Flow::ReturnOrNext, "( n -- n ) If n is 0, drops it and returns."},
    {"1+", 1, 1, false, Flow::Next, "( a -- a+1 ) Adds one."},
    {"1-", 1, 1, false, Flow::Next, "( a -- a-1 ) Subtracts one."},
    {"in", 1, 1, false, Flow::Next, "( port -- n ) Reads a port and clears it."},
    {"out", 2, 0, false, Flow::Next, "( n port -- ) Writes a port."},
    {"wait", 0, 0, false, Flow::Next, "( -- ) Lets the devices serve the requests in their ports."},
    {"loop", 1, 1, true, Flow::Branch, "( n -- n-1 ) Jumps while n-1 is above 0; after that, drops it."},
    {"call", 0, 0, false, Flow::Call, "( -- ) Jumps, leaving its own address on the address stack."},
    {"", 0, 0, false, Flow::End, ""},
}};

constexpr const Definition& definition_of(Op op) { return definitions[static_cast<size_t>(op)]; }

constexpr Op op_of(i32 cell, const Revision& revision) {
  if (cell < 0 || cell >= opcode_count) return revision.implicit_calls && cell > 0 ? Op::ImplicitCall : Op::Unsupported;
  return revision.implicit_calls && static_cast<Op>(cell) == Op::Call ? Op::Loop : static_cast<Op>(cell);
}

Instruction decode(const Revision& revision, const Code& code, Location location);
Dialect dialect_for(const Revision& revision);

template <const Revision& revision>
Instruction decode_for(const Code& code, Location location) {
  return decode(revision, code, location);
}

void translate(const Revision& revision, ir::Builder& block, u32 position);
extern const lowering::Target c_target;

template <const Revision& revision>
Translation translation_for() {
  return {.translate = [](ir::Builder& block, u32 position) { translate(revision, block, position); },
          .position = {"ip"},
          .halts_from = revision.code_size,
          .call_depth = "address.depth"};
}

}  // namespace curio::ngaro
