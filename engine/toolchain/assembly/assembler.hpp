#pragma once

#include "engine/hardware/machine/machine_type.hpp"
#include "engine/toolchain/assembly/cross_reference.hpp"

namespace curio {

struct Assembly {
  std::string rom;
  SourceMap map;
  std::string errors;        ///< Ready to print. If there are any, there is no ROM.
  std::string warnings;      ///< Likewise ready to print.
  std::vector<Path> inputs;  ///< The files that it read, or tried to.
};

/// Assembles a source, whose text has been through `decode_text`. The files that it names come from `host`.
Assembly assemble(const MachineType& type, SourceFile source, const Library& library = {}, const Host& host = {},
                  CrossReference* cross_reference = nullptr);

/// The instructions and directives that the assembler knows for a machine, in lower case and in no order.
std::vector<std::string> keywords_of(const MachineType& type);

}  // namespace curio
