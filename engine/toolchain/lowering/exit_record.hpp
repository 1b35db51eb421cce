// Reads how a C program has ended from its memory alone, so that a ROM or a page reports the same as the source.
#pragma once

#include "engine/toolchain/lowering/lowering.hpp"

namespace curio::lowering {

/// Marks a ROM as C, with the address of the runtime's exit record and how much memory the program needs.
void put_signature(Emitter& code, u32 exit_record, u32 memory);

/// Returns the exit code, or nothing unless a C program has called `exit` or returned from `main`.
std::optional<i32> exit_code_of(const Machine& machine);
/// Returns the cause of a fault in C's terms, or nothing if the program is not C or has left its code.
std::optional<std::string> stop_message(const MachineType& type, const Machine& machine);

/// Reads a little-endian number of up to eight bytes, one to a unit. Throws an Error if it lies outside memory.
u64 read_number(const Region& memory, u64 address, u32 size);

}  // namespace curio::lowering
