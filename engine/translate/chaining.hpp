// Decides where each exit of a block leads, and so which variant of a block runs, for any back end.
#pragma once

#include <optional>
#include <span>

#include "engine/translate/backend.hpp"

namespace curio::ir {

/// The blocks for one position form a chain of variants. Every jump to the position arrives at variant 0. A variant
/// passes control to the next if what it assumes fails before its first instruction: a value from `Builder::assume`,
/// or the depth of a stack. Each variant has its own BlockEntry, and is compiled once that entry is hot, for the values
/// that reach it. What even the last variant does not fit is left to the interpreter.
///
/// A wrong guess (`Block::guesses`) makes no new variant. The translator replaces the block with one that guesses less.
constexpr u32 most_variants = 6;

/// What native code does once an exit has written the guest's state back.
struct Link {
  enum class Kind : u8 {
    Lookup,           ///< Looks the computed target up in the JumpTable, and returns to the translator if that fails.
    Return,           ///< Returns to the translator at `position`, for `reason`.
    Loop,             ///< Jumps to the block's own start.
    LoopPastGuesses,  ///< Jumps to the block's own start, but skips the check of its guesses, which still hold.
    Direct,           ///< Jumps through the entry for `position` and `variant`.
  };

  Kind kind;
  u32 position = 0;
  u32 variant = 0;
  Exit::Kind reason = Exit::Kind::Chain;
};

/// Where an exit of the block for `entry` leads. `pinned` lists the pinned fields.
Link link_of(const Block& block, const BlockEntry& entry, const Exit& exit, std::span<const u32> pinned);

/// Where a block goes if a stack has fewer cells than `Block::depth`. Returns nothing if the block needs no cells.
std::optional<Link> link_when_too_shallow(const Block& block, const BlockEntry& entry);

/// The variant with which the translator goes on after native code has returned.
inline u32 variant_to_resume(const Backend::Result& result) {
  return result.kind == Exit::Kind::WrongGuess ? result.exited->variant : result.variant;
}

/// A field's place among the pinned fields, or nothing if it is not pinned.
std::optional<size_t> pinned_index(std::span<const u32> pinned, u32 field);

}  // namespace curio::ir
