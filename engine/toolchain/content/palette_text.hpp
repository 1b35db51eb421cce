// Reads palettes from text: .hex, as Lospec offers it, and .gpl, as GIMP and Aseprite write it.
#pragma once

#include "engine/base/error.hpp"
#include "engine/base/picture.hpp"

namespace curio {

/// Whether a file's name ends as those of these formats do.
bool is_palette_text(const Path& file);
/// Throws an Error that names the line, or if there are no colours or more than 256.
std::vector<Colour> read_palette_text(const Path& file, std::string_view bytes);

}  // namespace curio
