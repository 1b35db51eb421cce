#pragma once

#include "engine/runtime/session/session.hpp"

namespace curio {

constexpr std::string_view save_state_subject = "the save state";

/// Every field and region by name, not yet compressed: the body of a save state.
std::string encode_machine(const Machine& machine);
void append_machine(std::string& body, const Machine& machine);
/// No body of this machine is longer, whatever its program does.
size_t largest_body_of(const Machine& machine);
/// Makes such a body the beginning of a session that has not run. If it throws, the session is of no more use.
void decode_machine(std::string_view body, Session& session);

}  // namespace curio
