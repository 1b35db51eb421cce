// Writes the data of TUNE, as assembly language.
#pragma once

#include "engine/toolchain/compiler/content_writer.hpp"

namespace curio::c {

std::string tune_body(const Note& note, ContentWriter& writer);

}  // namespace curio::c
