// Decodes the instructions in a machine's memory, and walks backwards over them, for views of the disassembly.
#pragma once

#include "engine/debug/inspection/debug_context.hpp"

namespace curio {

Instruction instruction_at(const DebugContext& context, Location location);
/// Returns the location of the instruction at an address.
Location location_of(const DebugContext& context, u32 address);
/// Returns the location of the instruction before another. Where instructions differ in length, this is a guess.
Location location_before(const DebugContext& context, Location location);

}  // namespace curio
