// Starts and runs sessions, and looks into their machines. It needs no host, so it also builds as WebAssembly.
#pragma once

#include "engine/base/text.hpp"
#include "engine/runtime/session/session.hpp"
#include "machines/machines.hpp"

namespace curio {

/// Returns a program that gets nothing from the host.
Program hostless_program(std::string_view machine, std::string rom, Options options = {});

std::unique_ptr<Session> boot(Program program);
/// Runs until a step or a frame, whichever comes first, or a halt or a fault. Returns the last outcome.
Step run_until(Session& session, u64 step, u64 frame = unlimited);
/// Runs so many more frames.
Step run_frames(Session& session, u64 count);

/// Returns every field, and a checksum of every region, as text that shows where two machines differ.
std::string digest_of(const Machine& machine);
std::string hex_of(std::string_view bytes);
u64 field_of(const Session& session, std::string_view name, size_t index = 0);
std::vector<i32> stack_of(const Session& session, size_t index = 0);

}  // namespace curio
