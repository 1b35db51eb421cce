// The test rig: assembles programs, starts and runs sessions, and looks into their machines.
#pragma once

#include <memory>
#include <string>

#include "engine/base/text.hpp"
#include "engine/programs/loading/loading.hpp"
#include "engine/runtime/session/session.hpp"
#include "machines/machines.hpp"

namespace curio {

#ifdef CURIO_NATIVE
constexpr bool has_translator = true;
#else
constexpr bool has_translator = false;
#endif

/// Returns a catalog with every machine and its library, but no assembled programs.
const Catalog& test_catalog();

Assembly assemble_text(std::string_view machine, std::string source);
/// Assembles a source into a program. Throws if the source has errors.
Program program_from(std::string_view machine, std::string source, Options options = {});
Program program_of_rom(std::string_view machine, std::string rom, Options options = {});
/// Returns a machine's program from tests/samples/, which uses the machine's devices and never ends.
Program sample_program(std::string_view machine, Options options = {});
/// Returns a machine's source from tests/samples/long_calls/. Each step of `depth` makes its call twice as long.
std::string source_with_long_call(std::string_view machine, int depth);

std::unique_ptr<Session> boot(Program program);
std::unique_ptr<Session> boot(std::string_view machine, std::string source, Options options = {});
/// Runs until a step or a frame, whichever comes first, or a halt or a fault. Returns the last outcome.
Step run_until(Session& session, u64 step, u64 frame = unlimited);
/// Runs so many more frames.
Step run_frames(Session& session, u64 count);

/// Returns every field, and a checksum of every region, as text that shows where two machines differ.
std::string digest_of(const Machine& machine);
u64 field_of(const Session& session, std::string_view name, size_t index = 0);
std::vector<i32> stack_of(const Session& session, size_t index = 0);

}  // namespace curio
