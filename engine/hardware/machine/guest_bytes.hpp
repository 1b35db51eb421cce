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
  GuestBytes(Region& memory, WorkMeter& meter)
      : memory_(memory),
        meter_(meter),
        reader_probe_(meter.probe != nullptr && meter.probe->may_notice_reads() ? meter.probe : nullptr) {}

  /// Throws unless all the bytes are in memory. `what` is for the message: "the sheet".
  void check(u64 address, u64 count, std::string_view what) const {
    if (!memory_.holds(address, count)) throw_outside_memory(address, what);
  }
  /// Throws unless a header is in memory and starts with `tag`, as those that `directive` makes do. Notes the read.
  void check_header(u64 address, u64 count, u8 tag, std::string_view what, std::string_view directive) const;
  const Region& region() const { return memory_; }
  void charge(u64 work) const { meter_.work += work; }
  /// Returns the probe if it may notice a read of these bytes, and otherwise null.
  Probe* probe_of(u64 address, u64 count) const {
    return reader_probe_ != nullptr && reader_probe_->may_notice(Access::Read, address, count) ? reader_probe_
                                                                                               : nullptr;
  }
  /// Charges for reading some bytes, and tells the probe of it.
  void note_read(u64 address, u64 count) const {
    meter_.work += work_of_read(count);
    if (reader_probe_ != nullptr)
      reader_probe_->note_range(Access::Read, static_cast<u32>(address), static_cast<u32>(count));
  }
  /// Does the same as `note_read` for each of some rows, which start `stride` apart.
  void note_rows_read(u64 address, u64 count, u64 rows, u64 stride) const {
    if (reader_probe_ == nullptr) return charge(rows * work_of_read(count));
    for (u64 row = 0; row < rows; ++row) note_read(address + row * stride, count);
  }

  // These take addresses that have been checked. Numbers have their lowest byte first.
  u8 operator[](u64 address) const { return memory_.bytes()[address * memory_.unit_size()]; }
  /// Returns the bytes at an address, or null on a machine of cells.
  const u8* bytes_at(u64 address) const { return memory_.unit_size() == 1 ? memory_.bytes() + address : nullptr; }
  u32 number(u64 address, u32 size) const {
    u32 value = 0;
    if (memory_.unit_size() == 1) {
      std::memcpy(&value, memory_.bytes() + address, size);
      return value;
    }
    for (u32 index = 0; index < size; ++index) value |= u32{(*this)[address + index]} << 8 * index;
    return value;
  }
  void write(u64 address, std::string_view bytes) const;
  void write_number(u64 address, u32 value, u32 size) const;

 private:
  static constexpr u64 work_of_read(u64 count) { return 4 + count / 4; }
  [[noreturn]] void throw_outside_memory(u64 address, std::string_view what) const;

  Region& memory_;
  WorkMeter& meter_;
  Probe* reader_probe_;  ///< The meter's probe if that may notice any read, and otherwise null.
};

}  // namespace curio
