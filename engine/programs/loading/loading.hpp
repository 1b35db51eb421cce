#pragma once

#include <atomic>
#include <stdexcept>

#include "engine/programs/loading/catalog.hpp"
#include "engine/toolchain/assembly/assembler.hpp"

namespace curio {

/// A source does not assemble or compile. The message holds the tool's warnings and errors, ready to print.
class BuildError : public Error {
 public:
  explicit BuildError(const Assembly& assembly, std::chrono::system_clock::time_point reading_began = {})
      : Error("{}{}", assembly.warnings, assembly.errors), sources(assembly.inputs), read_at(reading_began) {}

  std::vector<Path> sources;                      ///< The files that the tool has read, or tried to.
  std::chrono::system_clock::time_point read_at;  ///< When the reading of `sources` began.
};

/// The name of a file that exists does not tell its machine.
class UnknownMachine : public Error {
 public:
  using Error::Error;
};

/// Throws an Error, which is a BuildError if the fault lies in a source. Another thread may set `give_up` to stop a
/// compiler.
Program load_program(const Catalog& catalog, const ProgramRequest& request, const std::atomic<bool>* give_up = nullptr);

/// Where a program that runs from its source saves its image. That is never the source itself.
Path image_beside(const Path& source, const MachineType& type);

/// Reads the file as a source whatever its name, and throws likewise.
std::pair<const MachineType*, Assembly> assemble_file(const Catalog& catalog, const ProgramRequest& request);

}  // namespace curio
