// Runs a program unattended, to get a picture of it for a thumbnail or a cartridge's label.
#pragma once

#include "engine/runtime/session/session.hpp"

namespace curio {

/// Gives a session the script that shows a bundled program at its best. Returns how many frames that takes.
u64 play_demo(Session& session, const BundledProgram& program);

/// Runs so many more frames or steps with nobody at the keys, or until a halt. Returns false at a fault.
bool run_for(Session& session, Moment limits);

}  // namespace curio
