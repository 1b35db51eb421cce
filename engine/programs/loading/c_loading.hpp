#pragma once

#include <atomic>

#include "engine/programs/loading/catalog.hpp"
#include "engine/toolchain/assembly/assembler.hpp"

namespace curio {

/// Throws if the machine does not run C.
void require_c(const Catalog& catalog, const MachineType& type);

/// Like `compile`, for a request.
Assembly compile_request(const Catalog& catalog, const ProgramRequest& request, const MachineType& type,
                         const std::atomic<bool>* give_up);

/// A bundled program in C as the build has left it, so that playing and debugging it need no compiler. Without such a
/// build it is compiled, and may use no C library.
Assembly bundled_c_program(const Catalog& catalog, const BundledProgram& program);
/// For `BundledProgram::map`.
std::string packed_map(const SourceMap& map);

}  // namespace curio
