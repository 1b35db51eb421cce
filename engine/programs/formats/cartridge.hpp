// The cartridge format: a game, with its sources and their map, in a chunk of a PNG.
// The entries that a page needs too are written in engine/runtime/player/game.cpp.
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
  COptions c{};  ///< How to build the files again. Its paths are names from `files`.
};

/// Returns a PNG of the label, with the cartridge in a chunk of its own, as docs/formats.md describes it.
std::string encode_cartridge(const Cartridge& cartridge, const Bitmap& label);
/// Throws an Error that says what is wrong, without the file's name.
Cartridge decode_cartridge(std::string_view png, MachineTypes machines);
/// Whether the bytes are a PNG with a cartridge's chunk, even a damaged one.
bool holds_cartridge(std::string_view bytes);

/// A cartridge's body is the entries that are compressed into its chunk.
std::string encode_cartridge_body(const Cartridge& cartridge);
Cartridge decode_cartridge_body(std::string_view body, MachineTypes machines);

}  // namespace curio
