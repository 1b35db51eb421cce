// Recognises images of the Retro Forth system, and reads the names in their dictionaries.
#pragma once

#include <string_view>
#include <vector>

#include "engine/hardware/machine/instruction.hpp"

namespace curio::ngaro {

/// The machines that an image of the Retro Forth system can be for.
enum class Generation : u8 { Ngaro, Retro10, Retro11 };

/// The names that Retro's own tools give to images, after `own`.
std::vector<std::string_view> with_retro_names(std::string_view own);

/// Throws if the image has 16-bit or 64-bit cells.
void check_cell_width(std::string_view image);
/// Throws as `check_cell_width` does. An image that is not Retro is taken to be for the newest machine.
Generation generation_of(std::string_view image);

template <Generation generation>
bool is_image_for(std::string_view image) {
  return generation_of(image) == generation;
}

/// The words of a Retro dictionary by their addresses, or nothing if memory holds none.
Labels dictionary_in(const Array<i32>& memory);

}  // namespace curio::ngaro
