// Explains the mistakes whose real cause GCC cannot know: encodings, editions, and files that are nearly there.
#pragma once

#include "engine/toolchain/compiler/c_sources.hpp"
#include "engine/toolchain/compiler/compiler.hpp"

namespace curio::c {

/// Reports a header in UTF-16 in place of all other messages, and text that is not UTF-8. Tells of edition 2 if an
/// error is on a line with one of its names. Call it after the compiler's and the linker's messages have been reported.
void add_advice(const Compilation& compilation, SourceSet& sources);

/// Names the file that is there, if a header is missing only for a backslash or the case of its letters.
void advise_on_missing_header(const std::string& header, const Compilation& compilation, SourceSet& sources);

/// Points at each inline `.incbin` whose file the assembler has missed, and adds that file to the inputs.
void advise_on_missing_binaries(std::string_view messages, SourceSet& sources);

/// Names a source that may define one of the undefined names, and is not among those of the program.
void advise_on_undefined_names(std::span<const std::string> names, SourceSet& sources);

}  // namespace curio::c
