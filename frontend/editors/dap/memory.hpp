// Answers the editor's requests to read, write and disassemble memory.
#pragma once

#include "engine/control/controller.hpp"
#include "frontend/editors/dap/client.hpp"

// A memory reference is one of the machine's addresses. The protocol's offsets and counts are in bytes, of which a cell
// has four, lowest first, and a bit has one.
namespace curio::dap {

Json read_memory(const Json& arguments, const DebugContext& context);
Json write_memory(const Json& arguments, Controller& controller);
/// This request's offset is in the machine's units, because editors work it out from two addresses. The offset of an
/// instruction breakpoint is in those units too.
Json disassemble(const Json& arguments, const DebugContext& context, Client& client);

}  // namespace curio::dap
