// Turns a request into a Program: finds a bundled program, builds a source, or reads a ROM or a cartridge.
#pragma once

#include <atomic>
#include <stdexcept>

#include "engine/programs/loading/catalog.hpp"
#include "engine/toolchain/assembly/assembler.hpp"
#include "engine/toolchain/project/source_search.hpp"

namespace curio {

/// What must change before building a program again can give another result.
struct BuildInputs {
  std::vector<Path> files{};                        ///< The files that the tools have read, or tried to.
  std::chrono::system_clock::time_point read_at{};  ///< When the reading of `files` began.
  std::optional<SourceSearch> search{};             ///< For a project's folder, the search that found its sources.
};
BuildInputs build_inputs_of(const Program& program);

/// Thrown for a mistake in a source or a curio.toml. The message holds the warnings and errors, ready to print.
class BuildError : public Error {
 public:
  explicit BuildError(const Assembly& assembly, BuildInputs read = {})
      : Error("{}{}", assembly.warnings, assembly.errors), inputs(std::move(read)) {}

  BuildInputs inputs;
};

/// Thrown when a file exists, but its name does not tell its machine.
class UnknownMachine : public Error {
 public:
  using Error::Error;
};

/// Loads the program that a request names. On failure it throws an Error, which is a BuildError if the fault lies in a
/// source. Another thread may set `cancelled` to stop a compiler.
Program load_program(const Catalog& catalog, const ProgramRequest& request,
                     const std::atomic<bool>* cancelled = nullptr);

/// Whether loading may run the C compiler, and so take a while.
bool may_compile(const ProgramRequest& request);

/// Returns where a program that runs from its source saves its image. That is never the source itself.
Path image_beside(const Path& source, const MachineType& type);

/// Assembles or compiles a folder, or a file as a source whatever its name. Throws as `load_program` does.
std::pair<const MachineType*, Assembly> assemble_file(const Catalog& catalog, const ProgramRequest& request);

}  // namespace curio
