// The entry point for C, which compiles, links and lowers a program into a ROM and a source map.
#pragma once

#include <atomic>

#include "engine/host/other_programs.hpp"
#include "engine/toolchain/assembly/assembler.hpp"
#include "engine/toolchain/c_options.hpp"
#include "engine/toolchain/compiler/object_cache.hpp"

namespace curio {

/// The limits for compiling each source, and for linking. docs/limits.md has what a large game takes.
constexpr JobLimits compiler_limits{.time = std::chrono::minutes(10),
                                    .memory_bytes = u64{4096} * mebibyte,
                                    .printed_bytes = 64 * mebibyte,
                                    .file_bytes = 1024 * mebibyte};

struct Compilation {
  const MachineType& type;  ///< The machine, which must be one that runs C.
  Path source;
  COptions options;
  std::optional<u64> memory;
  EmbeddedFolder built_in;                       ///< The sources in roms/, which have the headers and the runtime.
  bool may_use_library = true;                   ///< If false, it is as if picolibc were not installed.
  const std::atomic<bool>* cancelled = nullptr;  ///< Another thread may set it to cancel the compilation.
  JobLimits limits = compiler_limits;
  Path project_folder{};  ///< If this is not empty, the compiler runs there rather than beside `source`.
  std::shared_ptr<c::ObjectCache> objects = std::make_shared<c::ObjectCache>();
};

/// Compiles, links and lowers a program. Errors in the program are in the result. Throws an Error for anything else,
/// such as a missing compiler.
Assembly compile(const Compilation& compilation);

}  // namespace curio
