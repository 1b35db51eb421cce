#pragma once

#include <stdexcept>

#include "engine/assembly/assembler.hpp"
#include "engine/run/catalog.hpp"

namespace curio {

/// The errors of a source, ready to print.
class SourceErrors : public std::runtime_error {
 public:
  explicit SourceErrors(const Assembly& assembly)
      : std::runtime_error(assembly.warnings + assembly.errors), sources(assembly.inputs) {}
  std::vector<Path> sources;
};

/// The name of a file that exists does not tell its machine.
class UnknownMachine : public Error {
 public:
  using Error::Error;
};

/// Throws an Error or SourceErrors.
Program load_program(const Catalog& catalog, const Request& request);

/// Reads the file as a source whatever its name, and throws likewise.
std::pair<const MachineType*, Assembly> assemble_file(const Catalog& catalog, const Request& request);

}  // namespace curio
