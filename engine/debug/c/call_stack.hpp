#pragma once

#include <deque>

#include "engine/toolchain/debug_info/c_debug_info.hpp"

namespace curio::c {

/// Where some bytes of a value are.
struct Piece {
  enum class Kind : u8 {
    Lost,
    Memory,
    Register,  ///< In its home.
    Number,    ///< Nowhere, but it is known.
  };

  Kind kind = Kind::Lost;
  u64 value = 0;  ///< The address, or the number.
  u32 size = none;
  u8 riscv_register = 0;  ///< The register that it is, also while a later call has saved that in memory.
};

/// A call that has not returned, or an inlined one.
struct Frame {
  u32 origin = 0;   ///< The RISC-V instruction that runs, or that has made a call.
  u32 address = 0;  ///< One of the machine's for it.
  u32 scope = none;
  SourceLine line{};  ///< Line 0 in a library.
  size_t depth = 0;   ///< The real calls that are open inside it.
  u32 base = 0;       ///< The frame's address.
  std::array<Piece, lowering::first_spare> registers{};
};

/// The open calls of a C program, innermost first. They are worked out as they are asked for.
class CallStack {
 public:
  static constexpr size_t most_frames = 200;

  /// The map must be one of C. All three must outlive this, and the machine must stay as it is.
  CallStack(const SourceMap& source_map, const MachineType& machine_type, const Machine& state);

  /// Null beyond the last, and if the machine is outside the program's code.
  const Frame* at(size_t index);
  /// Without the runtime's that lie beneath `main`.
  size_t size();
  /// The innermost that has a line.
  std::optional<size_t> first_own();
  /// The frame of that index, or without one the innermost that has a line. Null if there is none.
  const Frame* chosen(std::optional<size_t> index);
  /// The real caller of a frame, or null.
  const Frame* caller_of(const Frame& frame);
  std::string name_of(const Frame& frame) const;

  /// The first four bytes of a piece. Throws an Error if it is lost or lies outside memory.
  u32 word_in(const Piece& piece) const;

  const SourceMap& map;
  const DebugInfo& info;
  const MachineType& type;
  const Machine& machine;

 private:
  /// Adds a real frame, after those of the functions that are inlined at its instruction.
  void add(Frame frame);
  bool unwind();

  std::deque<Frame> frames_;
  bool is_unwound_ = false;
};

/// What `word_in` throws for a lost piece.
class OptimisedAway : public Error {
 public:
  OptimisedAway() : Error("optimised away") {}
};

/// The value of one of RISC-V's registers, from its home. Throws an Error if the machine has no such home.
u32 register_value(const lowering::Layout& layout, u8 riscv_register, const MachineType& type, const Machine& machine);

}  // namespace curio::c
