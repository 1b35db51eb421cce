#pragma once

#include <atomic>
#include <stdexcept>

#include "engine/programs/loading/catalog.hpp"
#include "engine/toolchain/assembly/assembler.hpp"

namespace curio {

/// The errors of a source, ready to print.
class BuildError : public std::runtime_error {
 public:
  explicit BuildError(const Assembly& assembly)
      : std::runtime_error(assembly.warnings + assembly.errors), sources(assembly.inputs) {}
  std::vector<Path> sources;
  std::chrono::system_clock::time_point read_at{};  ///< As in a Program.
};

/// The name of a file that exists does not tell its machine.
class UnknownMachine : public Error {
 public:
  using Error::Error;
};

/// Throws an Error or BuildError. Another thread may set `give_up` to stop a compiler.
Program load_program(const Catalog& catalog, const ProgramRequest& request, const std::atomic<bool>* give_up = nullptr);

/// Where a program that runs from its source saves its image. That is never the source itself.
Path image_beside(const Path& source, const MachineType& type);

/// Reads the file as a source whatever its name, and throws likewise.
std::pair<const MachineType*, Assembly> assemble_file(const Catalog& catalog, const ProgramRequest& request,
                                                      const std::atomic<bool>* give_up = nullptr);

}  // namespace curio
