#pragma once

#include "engine/toolchain/lowering/lowering.hpp"

/// How a C program has ended. Its memory alone tells, so a ROM or a page reports the same as the source.
namespace curio::lowering {

/// Marks a ROM as C, and says where the runtime notes its ending and how much memory it needs.
void put_signature(Emitter& code, u32 ending, u32 memory);

/// Nothing unless a C program has called `exit` or returned from `main`.
std::optional<i32> exit_code_of(const Machine& machine);
/// After a fault: the cause in C's terms. Nothing if the program is not C, or has left its code.
std::optional<std::string> stop_message(const MachineType& type, const Machine& machine);

/// A number of up to eight bytes as C keeps it. Throws an Error if it lies outside memory.
u64 read_number(const Region& memory, u64 address, u32 size);

}  // namespace curio::lowering
