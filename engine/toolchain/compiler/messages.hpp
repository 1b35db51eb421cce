// Parses what the compiler and the linker print: their messages, and the list of files that a source depends on.
#pragma once

#include "engine/toolchain/compiler/c_sources.hpp"

namespace curio::c {

/// Reports the compiler's messages in the assembler's form. Returns the headers that it did not find.
std::vector<std::string> report_compiler_output(std::string_view output, SourceSet& sources, const Path& scratch);
/// Reports the linker's messages in the assembler's form. Returns the names that nothing defines.
std::vector<std::string> report_linker_output(std::string_view output, SourceSet& sources);

enum class ExhaustedResource : u8 { None, Memory, FileSize };
/// Returns the resource that a tool's output says it has run out of.
ExhaustedResource exhausted_resource_in(std::string_view output);

/// Returns the files after the colon of a rule for make.
std::vector<std::string> dependencies_in(std::string_view rule);

}  // namespace curio::c
