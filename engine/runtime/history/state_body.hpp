// The body of a save state: every field and region of a machine by name, not yet compressed.
#pragma once

#include "engine/runtime/session/session.hpp"

namespace curio {

/// What error messages call a save state.
constexpr std::string_view state_description = "the save state";

/// Returns the body for a machine's present state.
std::string encode_machine(const Machine& machine);
/// Appends what `encode_machine` would return to `body`.
void append_machine(std::string& body, const Machine& machine);
/// Returns a size that no body of this machine exceeds, whatever its program does.
size_t largest_body_of(const Machine& machine);
/// Whether a body has as many entries as the machine has fields and regions. One from an older Curio may have fewer.
bool is_whole_body_for(std::string_view body, const Machine& machine);
/// Makes a body the initial state of a session. What the body lacks keeps its value, so unless the body is whole, the
/// session must not have run. If it throws, the session is as it was.
void decode_machine(std::string_view body, Session& session);

}  // namespace curio
