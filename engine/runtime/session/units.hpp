#pragma once

#include "engine/hardware/machine/machine_type.hpp"
#include "engine/runtime/session/journal.hpp"

/// Numbers that take several units of a machine's memory, in the machine's own order.
namespace curio {

u32 word_units_of(const MachineType& type);
/// Throws an Error if they lie outside memory.
u64 read_units(const MachineType& type, const Machine& machine, i64 address, u32 count);
/// The edits that put a value there.
std::vector<Edit> edits_for(const MachineType& type, u32 address, u32 count, u64 value);

/// The low `bits` of a value as a signed number, and as an unsigned one.
constexpr i64 as_signed(i64 value, int bits) {
  return static_cast<i64>(static_cast<u64>(value) << (64 - bits)) >> (64 - bits);
}
constexpr i64 as_unsigned(i64 value, int bits) {
  return static_cast<i64>(static_cast<u64>(value) & unlimited >> (64 - bits));
}

}  // namespace curio
