// Turns a C program's palettes, sheets, maps and tunes into data for the linker.
#pragma once

#include "engine/toolchain/compiler/c_sources.hpp"

namespace curio::c {

/// Reads the notes that PALETTE, SHEET, MAP and TUNE have left in the object files, and returns what they ask for in
/// RISC-V's assembly language. roms/c/include/curio/content.h has the forms of both. Errors are reported to `sources`.
std::string content_for(std::span<const std::string> objects, SourceSet& sources);

}  // namespace curio::c
