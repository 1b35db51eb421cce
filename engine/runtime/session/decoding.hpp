// Decodes a session's instructions, for the debugger and for the message of a fault.
#pragma once

#include <string>

#include "engine/runtime/session/session.hpp"

namespace curio {

/// Returns the instruction at a location, written with the program's labels.
Instruction instruction_at(const Session& session, Location location);

/// Describes the fault that the session's last slice has returned: its cause, address and instruction.
std::string fault_message(const Session& session);

}  // namespace curio
