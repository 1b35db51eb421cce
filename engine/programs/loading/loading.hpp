// Turns a request into a Program: finds a bundled program, builds a source, or reads a ROM or a cartridge.
#pragma once

#include <atomic>
#include <stdexcept>

#include "engine/programs/loading/catalog.hpp"
#include "engine/toolchain/assembly/assembler.hpp"

namespace curio {

/// Thrown when a source does not assemble or compile. The message holds the warnings and errors, ready to print.
class BuildError : public Error {
 public:
  explicit BuildError(const Assembly& assembly, std::chrono::system_clock::time_point reading_began = {})
      : Error("{}{}", assembly.warnings, assembly.errors), sources(assembly.inputs), read_at(reading_began) {}

  std::vector<Path> sources;                      ///< The files that the tool has read, or tried to.
  std::chrono::system_clock::time_point read_at;  ///< When the reading of `sources` began.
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

/// Returns where a program that runs from its source saves its image. That is never the source itself.
Path image_beside(const Path& source, const MachineType& type);

/// Assembles or compiles the file as a source, whatever its name. Throws as `load_program` does.
std::pair<const MachineType*, Assembly> assemble_file(const Catalog& catalog, const ProgramRequest& request);

}  // namespace curio
