// Reads the files that play as they are, without an assembler or a compiler: ROMs and cartridges.
#pragma once

#include <functional>

#include "engine/programs/formats/cartridge.hpp"
#include "engine/toolchain/targets.hpp"

namespace curio {

/// Returns a file's bytes. Throws if it cannot, or if there are more than `limit`.
using ReadWithLimit = std::function<std::string(const Path& file, size_t limit)>;

/// Whether the name ends in .png, or in .curio, which RetroArch does not mistake for a picture.
bool is_cartridge_name(const Path& file);

struct RomFile {
  const MachineType* type = nullptr;  ///< Null if none of several candidates recognises the ROM.
  std::string bytes;
};

/// Reads a ROM that is for one of the `candidates`, of which there must be at least one. Throws if it is damaged.
RomFile read_rom(const Path& file, const std::vector<const MachineType*>& candidates, const ReadWithLimit& read);

/// Throws if a ROM is empty, or too large for its machine.
void check_rom_size(const Path& file, std::string_view rom, const MachineType& type);

/// Reads the game in a ROM or a cartridge; the file's name tells which. Throws for any other file.
Game read_game(const Path& file, const Targets& targets, const ReadWithLimit& read);

/// For a game in C, sets `may_have_heap` by whether its map shows that malloc was linked in. Other games stay as they
/// are.
void set_heap_flag(Game& game, const SourceMap* map);

}  // namespace curio
