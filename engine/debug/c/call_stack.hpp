// Unwinds the call stack of a C program by its debug info, and finds where each frame's registers are.
#pragma once

#include <deque>

#include "engine/toolchain/debug_info/c_debug_info.hpp"

namespace curio::c {

/// Where some bytes of a value are.
struct Piece {
  enum class Kind : u8 {
    Lost,  ///< Optimised away.
    Memory,
    Register,  ///< In the home that the lowering gave the register.
    Number,    ///< Stored nowhere, but the value is known.
  };

  Kind kind = Kind::Lost;
  u64 value = 0;  ///< The address, or the number.
  u32 size = none;
  u8 riscv_register = 0;  ///< The register that the piece is, even while a later call has saved it in memory.
};

/// A call that has not returned. An inlined call has a frame too.
struct Frame {
  u32 origin = 0;   ///< The RISC-V instruction that runs, or that has made a call.
  u32 address = 0;  ///< The address of one of the machine's instructions for `origin`.
  u32 scope = none;
  SourceLine line{};  ///< The line is 0 in a library.
  size_t depth = 0;   ///< The number of real calls that are open inside this one.
  u32 base = 0;       ///< DWARF's canonical frame address.
  std::array<Piece, lowering::first_spare> registers{};
};

/// The open calls of a C program, innermost first. They are worked out as they are asked for.
class CallStack {
 public:
  static constexpr size_t most_frames = 200;

  /// The map must be that of a C program. The arguments must outlive this object, and the machine must not move.
  CallStack(const SourceMap& source_map, const MachineType& machine_type, const Machine& state);

  /// Returns a frame, or null beyond the last. There are no frames while the machine is outside the program's code.
  const Frame* at(size_t index);
  /// Counts the frames, leaving out the runtime's frames beneath `main`.
  size_t size();
  /// Returns the index of the innermost frame that has a line of source.
  std::optional<size_t> first_own();
  /// Returns the frame at `index`, which defaults to `first_own()`, or null if there is no such frame.
  const Frame* chosen(std::optional<size_t> index);
  /// Returns the caller of the real function that a frame is in, or null.
  const Frame* caller_of(const Frame& frame);
  std::string name_of(const Frame& frame) const;

  /// Reads the first four bytes of a piece. Throws an Error if the piece is lost or lies outside memory.
  u32 word_in(const Piece& piece) const;

  const SourceMap& map;
  const DebugInfo& info;
  const MachineType& type;
  const Machine& machine;

 private:
  /// Adds a real frame, after the frames of the functions that are inlined at its instruction.
  void add(Frame frame);
  /// Adds the caller of the last frame. Returns false if it has none.
  bool unwind();

  std::deque<Frame> frames_;
  bool is_unwound_ = false;
};

/// What `word_in` throws for a lost piece.
class OptimisedAway : public Error {
 public:
  OptimisedAway() : Error("optimised away") {}
};

/// Reads a RISC-V register from its home. Throws an Error if the machine has no such home.
u32 register_value(const lowering::Layout& layout, u8 riscv_register, const MachineType& type, const Machine& machine);

}  // namespace curio::c
