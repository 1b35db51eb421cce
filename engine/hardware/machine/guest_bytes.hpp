// How the card's commands read and write guest memory, and how their work is measured.
#pragma once

#include <string_view>

#include "engine/base/error.hpp"
#include "engine/hardware/machine/probe.hpp"

namespace curio {

/// What a command has cost so far, and the probe that watches it, if any.
struct WorkMeter {
  Probe* probe = nullptr;
  u64 work = 0;  ///< Roughly, the host's nanoseconds. It depends only on the command, so it is the same everywhere.
};

/// Guest memory as a command sees it: a byte at each address, which on a machine of cells is the cell's low byte.
class GuestBytes {
 public:
  GuestBytes(Region& memory, WorkMeter& meter) : memory_(memory), meter_(meter) {}

  /// Throws unless all the bytes are in memory. `what` is for the message: "the sheet".
  void check(u64 address, u64 count, std::string_view what) const;
  /// Throws unless a header is in memory and starts with `tag`, as those that `directive` makes do. Notes the read.
  void check_header(u64 address, u64 count, u8 tag, std::string_view what, std::string_view directive) const;
  const Region& region() const { return memory_; }
  void charge(u64 work) const { meter_.work += work; }
  /// Returns the probe if it may notice an access to these bytes, and otherwise null.
  Probe* probe_of(u64 address, u64 count) const {
    return meter_.probe != nullptr && meter_.probe->may_notice(address, count) ? meter_.probe : nullptr;
  }
  /// Charges for reading some bytes, and tells the probe of it.
  void note_read(u64 address, u64 count) const {
    constexpr u64 work_of_starting = 4;
    meter_.work += work_of_starting + count / 4;
    if (meter_.probe != nullptr)
      meter_.probe->note_range(Access::Read, static_cast<u32>(address), static_cast<u32>(count));
  }

  // These take addresses that have been checked. Numbers have their lowest byte first.
  u8 operator[](u64 address) const { return memory_.bytes()[address * memory_.unit_size()]; }
  /// Returns the bytes at an address, or null on a machine of cells.
  const u8* bytes_at(u64 address) const { return memory_.unit_size() == 1 ? memory_.bytes() + address : nullptr; }
  u32 number(u64 address, u32 size) const;
  void write(u64 address, std::string_view bytes) const;
  void write_number(u64 address, u32 value, u32 size) const;

 private:
  Region& memory_;
  WorkMeter& meter_;
};

}  // namespace curio
