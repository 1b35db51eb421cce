#pragma once

#include "engine/control/controller.hpp"
#include "frontend/editors/dap/client.hpp"

/// The requests about memory. A reference is one of the machine's addresses. The protocol's offsets and counts are in
/// bytes, of which a cell has four, lowest first, and a bit has one.
namespace curio::dap {

Json read_memory(const Json& arguments, const DebugContext& context);
Json write_memory(const Json& arguments, Controller& controller);
/// Here, as for instruction breakpoints, editors work out the offset from two addresses, so it is in the machine's
/// units.
Json disassemble(const Json& arguments, const DebugContext& context, Client& client);

}  // namespace curio::dap
