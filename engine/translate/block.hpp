// The translator's intermediate representation: a block is a list of nodes, with the exits that leave it.
#pragma once

#include <array>
#include <vector>

#include "engine/hardware/card/calculation.hpp"
#include "engine/hardware/machine/probe.hpp"

namespace curio::ir {

/// The index of the node that makes a value. Node 0 is the constant 0, and stands for an unused operand.
using Id = u16;

/// Values have 32 bits, or 64 if they are wide, or eight lanes of 32. A float or a double is its bits. A node that
/// accesses memory covers `width` units, starting at the address a + `number`, a sum that does not wrap.
/// `number` is signed there, and no less than -`CodeMap::load_reach`.
enum class Op : u8 {
  Constant,    ///< `number`
  Field,       ///< The state's field `number`, of `width` bytes.
  Pinned,      ///< The pinned field `number`, as the block before has left it in a host register.
  StackCell,   ///< The cell `number` cells from the top that stack `width` had when the block began.
  StackDepth,  ///< The cells that stack `width` had when the block began.
  Load,
  Lane,  ///< Lane a of field `number`.
  Add,
  Subtract,
  Multiply,
  And,
  Or,
  Xor,
  ShiftLeft,
  ShiftRight,
  ShiftRightSigned,
  RotateLeft,
  Swap,        ///< The bytes of a in the opposite order.
  SignExtend,  ///< The low b bits of a, with the highest of them as the sign. b is the constant 8 or 16.
  Divide,
  DivideSigned,  //
  // Each comparison is followed by its opposite.
  Equal,
  Different,
  Below,
  NotBelow,
  Less,
  NotLess,
  Behind,  ///< Whether a - b is negative, which is how a machine without a comparison tests for Less.
  NotBehind,
  Select,  ///< b if the comparison a holds, and otherwise c.
  AllEqual,
  AllAbove,  ///< Like AllEqual, it compares every lane of a with that of b.

  /// What `calculate` gives for the Calculation `number`, a and b. A back end may call that function for any of them.
  /// A guard has ruled out a divisor of 0, and a signed one of -1.
  Calculate,
  JoinWords,  ///< The wide value whose low word is a, and whose high word is b.
  LowWord,
  HighWord,

  VectorField,
  VectorLoad,
  VectorSwap,
  VectorZero,
  VectorAdd,
  VectorSubtract,
  VectorMultiply,    //
  VectorDivide,      ///< The result is undefined in a lane whose divisor is 0.
  VectorUnlessZero,  ///< b in the lanes where a is not 0, and c in the others.

  // The rest are effects, which make no value and keep their order. A guard takes its `exit` unless its claim holds.
  Guard,           ///< The comparison a.
  GuardDepth,      ///< Stack `width` had `number` cells when the block began.
  GuardSafeChunk,  ///< The address lies in a safe chunk (see `CodeMap`). This also flags the page as changed.
  GuardUnwatched,  ///< No probe watches for reads of this memory.
  GuardData,       ///< This memory is no translated code, and no probe watches for writes to it.
  Store,           ///< Writes b.
  FlagChange,      ///< Sets the change flags of this memory's pages.
  CountRead,       ///< Counts an access for the profiler, as CountWrite does.
  CountWrite,
  SetField,     ///< Writes a to field `number` now, rather than at the exits.
  SetLane,      ///< Writes b to lane a of field `number`.
  RefundSteps,  ///< Gives back to the budget the steps, counted by a, that an if-converted branch has skipped.
  LogTransfer,  ///< Adds a Transfer from `number` to a, with the depth b, once the block has run c steps.
};

constexpr bool is_comparison(Op op) { return op >= Op::Equal && op <= Op::NotBehind; }
constexpr bool is_vector(Op op) { return op >= Op::VectorField && op <= Op::VectorUnlessZero; }
constexpr bool is_effect(Op op) { return op >= Op::Guard; }
constexpr bool is_guard(Op op) { return op >= Op::Guard && op <= Op::GuardData; }
constexpr Op opposite(Op op) {
  return static_cast<Op>(static_cast<u8>(Op::Equal) + ((static_cast<u8>(op) - static_cast<u8>(Op::Equal)) ^ 1));
}

constexpr u8 vector_bytes = 32;
constexpr size_t most_stacks = 2;
constexpr size_t most_pinned = 6;
constexpr size_t most_nodes = 2048;
constexpr u32 all_bits = 0xFFFFFFFF;
constexpr u32 top_bit = 0x80000000;

struct Node {
  Op op = Op::Constant;
  Id a = 0;
  Id b = 0;
  Id c = 0;
  u32 number = 0;
  u8 width = 0;
  /// For a load or a store: whether its address is a fixed one that is fenced off, or a computed one in a safe chunk.
  /// An access of the one kind never meets one of the other (see CodeMap).
  bool is_apart = false;
  u16 exit = 0;
};

/// Whether two runs of addresses have one in common.
constexpr bool overlap(u32 first, u32 count, u32 other_first, u32 other_count) {
  return first - other_first < other_count || other_first - first < count;
}

/// Whether two loads or stores may reach the same unit of memory.
constexpr bool may_overlap(const Node& one, const Node& other) {
  if (one.a == other.a) return overlap(one.number, one.width, other.number, other.width);
  return !one.is_apart || !other.is_apart || (one.a != 0 && other.a != 0);
}

/// Only Calculate, LowWord and HighWord read a wide value, so none is ever stored or leaves its block.
constexpr bool is_wide(const Node& node) {
  return node.op == Op::JoinWords ||
         (node.op == Op::Calculate && word_counts_of(static_cast<Calculation>(node.number)).result == 2);
}

/// A field, or a cell of a stack counted from its top at the start of the block.
struct Place {
  static constexpr int no_stack = -1;
  int stack = no_stack;
  int index = 0;
  bool operator==(const Place&) const = default;
};

/// A way out of a block. The guest's registers and stacks are written only here, so that until then their values can
/// live in the host's registers.
struct Exit {
  enum class Kind : u8 {
    Chain,    ///< To the block at the target.
    Variant,  ///< To a block at the target that assumes something else.
    // The kinds below return to the translator.
    Interpret,        ///< The instruction at the target needs the interpreter.
    NeedsExactCheck,  ///< The instruction at the target reaches memory near code, a watchpoint or the end.
    WrongGuess,       ///< One of the block's guesses does not hold.
  };

  Kind kind = Kind::Chain;
  Id target = 0;
  u32 steps = 0;  ///< The instructions that have completed.
  std::vector<std::pair<Place, Id>> writes{};
  std::array<int, most_stacks> growth{};  ///< The cells that each stack has gained.
  std::array<Id, most_pinned> pinned{};   ///< The values of the pinned fields, changed or not.
};

/// An access to an address that is known in advance, which a block has made once it has run `steps` steps.
struct FixedAccess {
  u32 steps;
  Probe::Hit hit;
};

/// One path through a program, across jumps, calls and returns. Its last exit is where the path ends.
struct Block {
  u32 start = 0;
  u32 steps = 0;
  u8 word_width = 0;  ///< The `width` of an access to 32 bits.
  std::vector<Node> nodes;
  std::vector<Exit> exits;
  std::array<int, most_stacks> room{};  ///< The most that each stack grows.
  /// The cells that each stack must have. With fewer, the next variant runs instead.
  std::array<u32, most_stacks> depth{};
  std::vector<std::pair<u32, u32>> guesses;  ///< Fields, with the values that they must have at the start.
  /// The memory that the block took as fixed code, as pairs of a first address and a count.
  std::vector<std::pair<u32, u32>> code;
  std::vector<FixedAccess> fixed_accesses;  ///< Empty unless a probe counts.
};

}  // namespace curio::ir
