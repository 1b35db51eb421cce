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

  std::string_view what;  ///< "a byte", for messages.
  u32 units = 1;
  int bits = 8;  ///< The value goes into this many low bits.
  bool big_endian = false;
  i64 least = 0;
  i64 most = 0;
  u32 fixed = 0;  ///< The rest of the bits.
  /// If set, the slot holds the distance from this address, in an address space that wraps at 32 bits.
  std::optional<u32> origin{};
};

/// The ROM as it grows.
class Output {
 public:
  /// The statement that is emitting.
  struct Author {
    Place place;
    SourceLine line;
    Context context;
    bool code = false;
    u32 use = LineUse::none;  ///< For code.
  };

  Output(const MachineType& type, Symbols& symbols);

  u32& here() { return counters_[section]; }
  bool is_claimed(u32 address) const { return address < claimed_.size() && claimed_[address]; }
  /// Takes units at an address for the author. Reserved ones at the very end are left out of the ROM.
  void claim(u64 address, u64 count, bool reserved = false);
  /// Claims units here and moves past them. Returns their address.
  u32 advance(u64 count, bool reserved = false);
  /// Writes a number over claimed units.
  void put(u32 address, u32 units, bool big_endian, u32 value);
  /// Fills a claimed slot, now or once the value is known.
  void put(u32 address, const Slot& slot, Expression value);
  /// Has a value worked out at the end, which must not be 0 if there is a complaint.
  void check_later(Expression value, std::string complaint = {});

  /// Fills the slots that had to wait, and checks what can only be checked now.
  void finish(Diagnostics& diagnostics);
  std::string rom() const;
  std::vector<Placement> placements() const;
  std::vector<CodePiece> pieces() const;

  Author author;
  size_t section = 0;
  bool reversed = false;
  std::optional<u32> size;  ///< From `.size`.
  Author size_author;

 private:
  struct Claim {
    Placement placement;
    Place place;
    u32 order;
    u32 use;
  };
  struct Waiting {
    Expression value;
    Context context;
    u32 address;
    Slot slot;
  };

  void fill(u32 address, const Slot& slot, i64 value, Place place);
  void wait(u32 address, const Slot& slot, Expression value);

  const MachineType& type_;
  Symbols& symbols_;
  std::array<u32, 2> counters_;
  std::string units_;
  std::vector<bool> claimed_;
  u32 end_ = 0;
  std::deque<Claim> claims_;
  std::deque<Waiting> waiting_;
  std::deque<std::string> complaints_;
};

}  // namespace curio
