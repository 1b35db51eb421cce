#pragma once

#include <memory>
#include <stdexcept>

#include "engine/assembly/assembler.hpp"
#include "engine/run/catalog.hpp"

namespace curio {

/// What a user asks to run.
struct Request {
  std::string file;  ///< A ROM, a source, or a bundled program as MACHINE/NAME.
  std::string machine{};
  Options options{};
  /// Whether a bundled program comes with its source map, which takes assembling it.
  bool wants_map = true;
};

/// A ROM and all that is needed to switch it on.
struct Program {
  /// The file's name without its folder, or MACHINE/NAME.
  std::string title() const;
  /// Of the ROM, as states and recordings note it.
  std::string checksum() const;

  Request request;
  const MachineType* type = nullptr;
  std::string rom{};
  Options options{};
  Path folder{};
  Path image_file{};  ///< Where the guest's saved image goes.
  const BundledProgram* bundled = nullptr;
  std::shared_ptr<const SourceMap> map{};  ///< Null for a plain ROM.
  std::vector<Path> sources{};             ///< The files that it was assembled from.
  std::vector<std::string> notices{};      ///< Choices that loading made.
  /// The checksum of the ROM that a loaded state came from, if that is not `rom`.
  std::string other_rom{};
};

/// The errors of a source, ready to print.
class SourceErrors : public std::runtime_error {
 public:
  explicit SourceErrors(const Assembly& assembly) : std::runtime_error(assembly.errors), sources(assembly.inputs) {}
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
