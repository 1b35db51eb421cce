// Gathers what a cartridge carries besides its game: the sources, their map, and how to build them again.
#pragma once

#include "engine/programs/formats/cartridge.hpp"
#include "engine/programs/loading/catalog.hpp"

namespace curio {

/// A project's curio.toml goes along as it is, if it says all about the cartridge's game. Otherwise, whoever copies the
/// sources gets one that is made from the cartridge.
void add_sources(Cartridge& cartridge, const Catalog& catalog, const Program& program);

}  // namespace curio
