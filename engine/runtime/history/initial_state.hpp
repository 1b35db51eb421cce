// What a recorded run starts from. A run may replace the image or the disk that it began with, so its recording embeds
// them, and replays from those copies.
#pragma once

#include "engine/runtime/session/input_script.hpp"
#include "engine/runtime/session/session.hpp"

namespace curio {

/// Returns the initial state of a run that begins at power-on, with a copy of the disk as it is now.
InitialState initial_state_at_power_on(const Machine& machine);
/// Returns the initial state of a run that begins with a save state. `state` is that file, if it must be kept.
InitialState initial_state_from(const Machine& machine, std::string state);

/// Returns the lines of metadata that embed a recording's image and disk, as far as the recording needs them.
std::string encode_embedded_files(const Session& session);

/// If the recording was made of this program, on an image that has since been replaced, gives the program that image,
/// says so in its notices, and returns true. Throws if the recording's copy is damaged. Another build of
/// the user's C has no source map, so a run that `needs_map` keeps its own build.
bool restore_recorded_image(Program& program, const InputScript& script, std::string_view name, bool needs_map);
/// If the recording was made with another disk, gives that disk to a session that has not run yet, says so in its
/// notices, and returns true. The disk's file stays as it is. Throws if the recording's copy is damaged.
bool restore_recorded_disk(Session& session, const InputScript& script, std::string_view name);
/// Gives a session at power-on the disk that an earlier run on the same file began with, if that disk was kept.
void restore_initial_disk(const InitialState& initial_state, Session& session);

}  // namespace curio
