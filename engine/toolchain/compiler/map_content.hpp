// Writes the data of MAP, as assembly language.
#pragma once

#include "engine/toolchain/compiler/content_writer.hpp"

namespace curio::c {

std::string map_body(const Note& note, ContentWriter& writer);

}  // namespace curio::c
