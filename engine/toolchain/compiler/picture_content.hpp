// Writes the data of PALETTE, SHEET and BLANK_SHEET, as assembly language.
#pragma once

#include "engine/toolchain/compiler/content_writer.hpp"

namespace curio::c {

std::string palette_body(const Note& note, ContentWriter& writer);
std::string sheet_body(const Note& note, ContentWriter& writer);
std::string blank_sheet_body(const Note& note, ContentWriter& writer);

}  // namespace curio::c
