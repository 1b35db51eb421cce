#pragma once

#include <array>
#include <vector>

#include "engine/base/numbers.hpp"

/// The translator's intermediate form.
namespace curio::ir {

/// The index of the node that makes a value. Node 0 is the constant 0, and stands for an unused operand.
using Id = u16;

/// Values have 32 bits, or eight lanes of 32.
enum class Op : u8 {
  Constant,   ///< `number`
  Field,      ///< The state's field `number`.
  StackTop,   ///< A host pointer just past stack `number`, as deep as it was when the block began.
  StackCell,  ///< The cell `number` cells from pointer a.
  Load,       ///< `width` bytes of memory at address a.
  Lane,       ///< Lane a of field `number`.
  Add,
  Subtract,
  Multiply,
  And,
  Or,
  Xor,
  ShiftLeft,
  ShiftRight,
  ShiftRightSigned,
  Divide,
  DivideSigned,  //
  // Each comparison is followed by its opposite.
  Equal,
  Different,
  Below,
  NotBelow,
  Less,
  NotLess,  //
  Select,   ///< b if the comparison a holds, and otherwise c.
  AllEqual,
  AllAbove,  ///< Over the lanes of a and b.

  VectorField,
  VectorLoad,
  VectorZero,
  VectorAdd,
  VectorSubtract,
  VectorMultiply,    //
  VectorDivide,      ///< Anything in a lane whose divisor is 0.
  VectorUnlessZero,  ///< b in the lanes where a is not 0, and c in the others.

  // These make no value, and stay in their order.
  Guard,      ///< Takes exit `number` unless the comparison a holds.
  GuardData,  ///< Takes exit `number` if any of `width` units at address a is translated code.
  Store,      ///< Writes `width` bytes of b at address a.
  SetField,   ///< Writes a to field `number` now, rather than at the exits.
  SetLane,    ///< Writes b to lane a of field `number`.
};

constexpr bool is_comparison(Op op) { return op >= Op::Equal && op <= Op::NotLess; }
constexpr bool is_vector(Op op) { return op >= Op::VectorField && op <= Op::VectorUnlessZero; }
constexpr bool is_effect(Op op) { return op >= Op::Guard; }
constexpr Op opposite(Op op) {
  return static_cast<Op>(static_cast<u8>(Op::Equal) + ((static_cast<u8>(op) - static_cast<u8>(Op::Equal)) ^ 1));
}

constexpr u8 vector_bytes = 32;
constexpr size_t most_stacks = 2;
constexpr size_t most_nodes = 1024;

struct Node {
  Op op = Op::Constant;
  Id a = 0;
  Id b = 0;
  Id c = 0;
  u32 number = 0;
  u8 width = 0;
  bool big_endian = false;
};

/// A field, or a cell of a stack counted from its top at the start of the block.
struct Place {
  static constexpr int no_stack = -1;
  int stack = no_stack;
  int index = 0;
  bool operator==(const Place&) const = default;
};

/// A way out of a block. Registers and stacks are written only here, so that until then they can live in the host's.
struct Exit {
  enum class Kind : u8 {
    Onward,     ///< To the block at the target.
    Variant,    ///< To a block at the target that assumes something else.
    Interpret,  ///< The instruction at the target needs the interpreter.
  };

  Kind kind = Kind::Onward;
  Id target = 0;
  u32 steps = 0;  ///< The instructions that have completed.
  std::vector<std::pair<Place, Id>> writes;
  std::array<int, most_stacks> growth{};
};

/// One path through a program, across jumps, calls and returns. Its last exit is where the path ends.
struct Block {
  u32 start = 0;
  u32 steps = 0;
  std::vector<Node> nodes;
  std::vector<Exit> exits;
  std::array<int, most_stacks> room{};    ///< The most that each stack grows.
  std::vector<std::pair<u32, u32>> code;  ///< The first address and the count of the units that it took as fixed.
};

}  // namespace curio::ir
