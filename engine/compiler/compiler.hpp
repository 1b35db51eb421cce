#pragma once

#include <atomic>

#include "engine/assembly/assembler.hpp"
#include "engine/session/program.hpp"

namespace curio {

struct Compilation {
  const MachineType& type;  ///< It must run C.
  Path source;
  COptions options;
  std::optional<u64> memory;
  EmbeddedFolder built_in;      ///< The sources in roms/, which have the headers and the runtime.
  bool may_use_library = true;  ///< Otherwise it is as if picolibc were not installed.
  const std::atomic<bool>* give_up = nullptr;
};

/// Compiles, links and lowers a program. Mistakes in it are in the result. An Error is for anything else, such as a
/// missing compiler.
Assembly compile(const Compilation& compilation);

}  // namespace curio
