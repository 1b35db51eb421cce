// Loads programs in C: compiles the user's, and takes the bundled ones as the build has left them.
#pragma once

#include <atomic>

#include "engine/programs/loading/catalog.hpp"
#include "engine/toolchain/assembly/assembler.hpp"

namespace curio {

/// Throws if the machine does not run C.
void require_c(const Catalog& catalog, const MachineType& type);

/// Returns a `Program::sources_checksum`. It depends on neither the names nor the order of the files.
std::string checksum_of_sources(const Program& program);

/// Calls `compile` with a request's file and options. Throws if the machine does not run C.
Assembly compile_request(const Catalog& catalog, const ProgramRequest& request, const MachineType& type,
                         const Path& project_folder, const std::atomic<bool>* cancelled);

/// Returns a bundled program in C with its built-in ROM and map, so that playing and debugging it need no compiler. If
/// they are not built in, the program is compiled, and may use no C library.
Assembly bundled_c_program(const Catalog& catalog, const BundledProgram& program);
/// Compresses a source map into the form that `BundledProgram::map` holds.
std::string packed_map(const SourceMap& map);

}  // namespace curio
