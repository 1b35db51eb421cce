// The options that a user gives the C compiler. They stand apart from the compiler, since a cartridge carries them.
#pragma once

#include <string>
#include <vector>

#include "engine/base/error.hpp"
#include "engine/toolchain/syntax/definition.hpp"

namespace curio {

/// Whether a file's name is that of a source in C or C++.
bool is_c_source(const Path& file);

struct COptions {
  std::vector<Path> more_sources{};
  std::vector<std::string> definitions{};  ///< NAME or NAME=VALUE
  std::vector<Path> include_folders{};
  char optimisation = '2';  ///< As in -O0, -Og and -O2.
  bool checks = false;      ///< Whether an index outside its array, or a wrong `free`, is a fault.
  /// If false, a program that includes curio.h computes without the card, as it did before the arithmetic unit.
  bool may_use_arithmetic_unit = true;
};

}  // namespace curio
