// Turns the notes that macros such as SHEET and TUNE leave in object files into data for the linker.
#pragma once

#include <span>

#include "engine/toolchain/compiler/c_sources.hpp"

namespace curio::c {

/// What the notes ask for.
struct Content {
  static constexpr std::string_view bytes_file = "content.bin";

  std::string assembly;     ///< RISC-V's assembly language, which includes parts of `bytes_file`.
  std::string bytes;        ///< What that file must hold.
  size_t sample_bytes = 0;  ///< How many of those are samples.
};

/// roms/c/include/curio/content.h has the forms of the notes and of the data. Errors are reported to `sources`.
Content content_for(std::span<const std::string> objects, SourceSet& sources);

}  // namespace curio::c
