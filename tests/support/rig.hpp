// The test rig: assembles programs, and starts sessions for them.
#pragma once

#include <memory>
#include <string>

#include "engine/programs/loading/loading.hpp"
#include "tests/support/sessions.hpp"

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

std::unique_ptr<Session> boot(std::string_view machine, std::string source, Options options = {});

}  // namespace curio
