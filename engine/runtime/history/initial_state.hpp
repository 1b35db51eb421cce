#pragma once

#include "engine/runtime/session/input_script.hpp"
#include "engine/runtime/session/session.hpp"

namespace curio {

// A run may replace the image or the disk that it began with. So its recording holds them, and replays from them.

/// Notes the disk as it is now, for a run that begins at power-on.
InitialState initial_state_at_power_on(const Machine& machine);
/// The same for one that begins with a state.
InitialState initial_state_from(const Machine& machine, std::string state);

/// The notes in which a recording holds its image and its disk, as far as it needs them.
std::string held_files(const Session& session);

/// If the recording was made of this program, on an image that has since been replaced, gives the program that image,
/// says so in its notices, and returns true. Throws if the recording's copy is damaged.
bool go_back_to_image(Program& program, const InputScript& script, std::string_view name);
/// The same for the disk of a session that has not run yet. The disk's file stays as it is.
bool go_back_to_disk(Session& session, const InputScript& script, std::string_view name);
/// Gives a session at power-on the disk that an earlier run on the same file began with, if that is held.
void take_disk_from(const InitialState& initial_state, Session& session);

}  // namespace curio
