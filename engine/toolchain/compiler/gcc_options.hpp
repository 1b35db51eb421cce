// The options that give GCC Curio's dialect of C, and those for compiling the runtime and for linking.
#pragma once

#include "engine/toolchain/compiler/compiler.hpp"
#include "engine/toolchain/compiler/object_summary.hpp"

namespace curio::c {

using Words = std::vector<std::string>;

/// Whether a source is in C++, by its name.
bool is_cpp(const Path& source);

/// Returns the options that every call of GCC gets.
Words common_options(bool has_library);

/// Returns the options for compiling one of the program's own sources, except those that name files and folders.
Words options_for_source(const COptions& options, const Path& source);

/// A source in roms/c/runtime/, and how it is compiled.
struct RuntimeUnit {
  std::string name;  ///< The file's name without ".c".
  Words options;
};
RuntimeUnit runtime_unit(const Compilation& compilation, std::string name, std::string optimisation);
/// Returns the parts of the runtime that a program is linked with, whatever its sources hold.
std::vector<RuntimeUnit> runtime_units(const Compilation& compilation, bool has_library);

/// Returns the options that follow the object files when linking.
Words options_for_linking(const COptions& options, bool has_library, const ObjectSummary& program);

}  // namespace curio::c
