// Reads and writes numbers that take several units of a machine's memory, in the machine's own byte order.
#pragma once

#include "engine/hardware/machine/machine_type.hpp"
#include "engine/runtime/session/journal.hpp"

namespace curio {

/// Returns how many units of memory make one of the machine's words.
u32 word_units_of(const MachineType& type);
/// Reads `count` units at an address as one number. Throws an Error if they lie outside memory.
u64 read_units(const MachineType& type, const Machine& machine, i64 address, u32 count);
/// Returns the edits that store a value in `count` units at an address.
std::vector<Edit> edits_for(const MachineType& type, u32 address, u32 count, u64 value);

/// Returns the low `bits` of a value as a signed number.
constexpr i64 as_signed(i64 value, int bits) {
  return static_cast<i64>(static_cast<u64>(value) << (64 - bits)) >> (64 - bits);
}
/// Returns the low `bits` of a value as an unsigned number.
constexpr i64 as_unsigned(i64 value, int bits) {
  return static_cast<i64>(static_cast<u64>(value) & unlimited >> (64 - bits));
}

}  // namespace curio
