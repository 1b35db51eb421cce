// The assembler's entry point, which turns a source into a ROM and a source map for any machine.
#pragma once

#include "engine/hardware/machine/machine_type.hpp"
#include "engine/toolchain/assembly/cross_reference.hpp"

namespace curio {

/// The result of assembling or compiling a program.
struct Assembly {
  std::string rom;
  SourceMap map;
  std::string errors;        ///< Ready to print. If there are any, there is no ROM.
  std::string warnings;      ///< Ready to print.
  std::vector<Path> inputs;  ///< The files that were read, or could not be.
};

/// Assembles a source, whose text has been through `decode_text`. The files that it names come from `host`.
Assembly assemble(const MachineType& type, SourceFile source, const Library& library = {}, const Host& host = {},
                  CrossReference* cross_reference = nullptr);

/// Returns the instructions and directives that the assembler knows for a machine, in lower case and in no order.
std::vector<std::string> keywords_of(const MachineType& type);

}  // namespace curio
