#pragma once

#include "engine/toolchain/compiler/c_sources.hpp"

/// Reads what the compiler and the linker write.
namespace curio::c {

/// Reports the compiler's messages in the assembler's form. Returns the headers that it did not find.
std::vector<std::string> report_compiler_output(std::string_view output, SourceSet& sources, const Path& scratch);
/// The same for the linker. Returns the names that nothing defines.
std::vector<std::string> report_linker_output(std::string_view output, SourceSet& sources);

enum class Shortage : u8 { None, Memory, FileSize };
/// What the tools say that the system has refused them.
Shortage shortage_in(std::string_view output);

/// The files after the colon of a rule for make.
std::vector<std::string> dependencies_in(std::string_view rule);

}  // namespace curio::c
