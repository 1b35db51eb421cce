// The ROM that the assembler is writing: which units are taken, and the fixups for values that are not known yet.
#pragma once

#include <array>
#include <string>
#include <vector>

#include "engine/hardware/machine/machine_type.hpp"
#include "engine/toolchain/assembly/diagnostics.hpp"
#include "engine/toolchain/assembly/symbols.hpp"

namespace curio {

/// Units of output that hold a value.
struct Slot {
  /// A slot that takes any value, signed or unsigned, that its bits can hold.
  static Slot of(std::string_view what, u32 units, int bits, bool big_endian = false) {
    return {what, units, bits, big_endian, -(i64{1} << (bits - 1)), (i64{1} << bits) - 1};
  }

  std::string_view what;  ///< Its name in messages, such as "a byte".
  u32 units = 1;
  int bits = 8;  ///< The value goes into this many low bits.
  bool big_endian = false;
  i64 least = 0;
  i64 most = 0;
  u32 fixed = 0;  ///< The bits above the value, such as an opcode.
  /// If set, the slot holds the distance from this address, in an address space that wraps at 32 bits.
  std::optional<u32> origin{};
};

class Output {
 public:
  /// Where a statement that emits output came from.
  struct StatementInfo {
    Place place;
    SourceLine line;
    Context context;
    bool code = false;
    u32 use = LineUse::none;  ///< The LineUse of an instruction.
  };

  Output(const MachineType& type, Symbols& symbols);

  u32& here() { return counters_[section]; }
  bool is_allocated(u32 address) const { return address < allocated_.size() && allocated_[address]; }
  /// Allocates units at an address to the current statement, and throws if they are taken. Reserved units at the very
  /// end are left out of the ROM.
  void allocate(u64 address, u64 count, bool reserved = false);
  /// Allocates units at `here` and moves past them. Returns their address.
  u32 advance(u64 count, bool reserved = false);
  /// Writes a number into allocated units.
  void put(u32 address, u32 units, bool big_endian, u32 value);
  /// Fills an allocated slot, now or once the value is known.
  void put(u32 address, const Slot& slot, Expression value);
  /// Evaluates an expression at the end of assembly. If there is a message, a value of 0 is an error with that message.
  void check_later(Expression value, std::string failure_message = {});
  /// Like `check_later`, but a value of 0 gives a warning, and only if the source has no errors.
  void warn_later(Expression value, std::string message);

  /// Applies the fixups, and checks what can only be checked at the end.
  void finish(Diagnostics& diagnostics);
  std::string rom() const;
  std::vector<Placement> placements() const;
  std::vector<CodePiece> pieces() const;

  StatementInfo current;
  size_t section = 0;
  bool reversed = false;    ///< Whether the ROM's cells are big-endian, as `.bigendian` asks.
  std::optional<u32> size;  ///< The size that `.size` has set.
  StatementInfo size_statement;

 private:
  struct Allocation {
    Placement placement;
    Place place;
    u32 order;
    u32 use;
  };
  /// A slot whose value needs a name that is defined later. A slot of 0 units is a check from `check_later`.
  struct Fixup {
    Expression value;
    Context context;
    u32 address;
    Slot slot;
    bool only_warns = false;
  };

  void fill(u32 address, const Slot& slot, i64 value, Place place);
  void add_fixup(u32 address, const Slot& slot, Expression value);

  const MachineType& type_;
  Symbols& symbols_;
  std::array<u32, 2> counters_;
  std::string units_;
  std::vector<bool> allocated_;
  u32 end_ = 0;
  std::deque<Allocation> allocations_;
  std::deque<Fixup> fixups_;
  std::deque<std::string> failure_messages_;
};

}  // namespace curio
