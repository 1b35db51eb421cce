#pragma once

#include <atomic>

#include "engine/host/other_programs.hpp"
#include "engine/toolchain/assembly/assembler.hpp"
#include "engine/toolchain/c_options.hpp"

namespace curio {

/// For each source, and for the linker. docs/limits.md has what a large game takes.
constexpr JobLimits compiler_limits{.time = std::chrono::minutes(10),
                                    .memory_bytes = u64{4096} * mebibyte,
                                    .printed_bytes = 64 * mebibyte,
                                    .file_bytes = 1024 * mebibyte};

struct Compilation {
  const MachineType& type;  ///< It must run C.
  Path source;
  COptions options;
  std::optional<u64> memory;
  EmbeddedFolder built_in;      ///< The sources in roms/, which have the headers and the runtime.
  bool may_use_library = true;  ///< Otherwise it is as if picolibc were not installed.
  const std::atomic<bool>* give_up = nullptr;
  JobLimits limits = compiler_limits;
};

/// Compiles, links and lowers a program. Mistakes in it are in the result. An Error is for anything else, such as a
/// missing compiler.
Assembly compile(const Compilation& compilation);

}  // namespace curio
