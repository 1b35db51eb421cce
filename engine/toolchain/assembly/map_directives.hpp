// The directive that brings in a map from Tiled.
#pragma once

#include "engine/toolchain/assembly/content_files.hpp"

namespace curio {

std::vector<ContentDirective> map_directives(ContentFiles& files);

}  // namespace curio
