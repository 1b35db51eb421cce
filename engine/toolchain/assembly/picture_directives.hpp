// The directives that bring in palettes and sheets.
#pragma once

#include "engine/toolchain/assembly/content_files.hpp"

namespace curio {

std::vector<ContentDirective> picture_directives(ContentFiles& files);

}  // namespace curio
