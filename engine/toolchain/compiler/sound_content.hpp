// Writes the data of TUNE and SAMPLE, as assembly language.
#pragma once

#include "engine/toolchain/compiler/content_writer.hpp"

namespace curio::c {

/// The program's samples must have been written before its tunes.
std::string tune_body(const Note& note, ContentWriter& writer);
std::string sample_body(const Note& note, ContentWriter& writer);

}  // namespace curio::c
