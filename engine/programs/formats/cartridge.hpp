#pragma once

#include "engine/programs/formats/carried_sources.hpp"
#include "engine/runtime/player/game.hpp"
#include "engine/runtime/session/program.hpp"

namespace curio {

constexpr size_t largest_cartridge = largest_game + 32 * mebibyte;

/// A game as it travels inside a picture. Unless its author declined, it has its sources and their map.
struct Cartridge {
  Game game;
  CarriedFiles files{};
  std::shared_ptr<const SourceMap> map{};
  COptions c{};  ///< How to compile the files again, with paths by their names here.
};

/// A PNG of the label, with the cartridge in a chunk of its own, as docs/formats.md describes it.
std::string encode_cartridge(const Cartridge& cartridge, const Bitmap& label);
/// Throws an Error that says what is wrong, without the file's name.
Cartridge decode_cartridge(std::string_view png, MachineTypes machines);
/// Whether it is a PNG with such a chunk, whole or not.
bool holds_cartridge(std::string_view bytes);

/// The entries that are compressed into the chunk, and the way back.
std::string cartridge_body(const Cartridge& cartridge);
Cartridge cartridge_of_body(std::string_view body, MachineTypes machines);

}  // namespace curio
