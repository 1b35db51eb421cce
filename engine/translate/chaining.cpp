#include "engine/translate/chaining.hpp"

#include <algorithm>

namespace curio::ir {
namespace {

/// Whether every field that the block guesses is sure to have its guessed value after an exit.
bool keeps_guesses(const Block& block, const Exit& exit, std::span<const u32> pinned) {
  return std::ranges::all_of(block.guesses, [&](const auto& guess) {
    const auto [field, guessed] = guess;
    const std::optional<size_t> index = pinned_index(pinned, field);
    if (!index) {
      const Place place{Place::no_stack, static_cast<int>(field)};
      return std::ranges::count(exit.writes, place, &std::pair<Place, Id>::first) == 0;
    }
    const Id id = exit.pinned[*index];
    const bool is_unchanged = id == *index + 1;  // The pinned fields have the first nodes.
    return is_unchanged || (block.nodes[id].op == Op::Constant && block.nodes[id].number == guessed);
  });
}

}  // namespace

Link link_of(const Block& block, const BlockEntry& entry, const Exit& exit, std::span<const u32> pinned) {
  const Node& target = block.nodes[exit.target];
  if (target.op != Op::Constant) return {Link::Kind::Lookup};
  const u32 position = target.number;
  if (exit.kind >= Exit::Kind::Interpret) return {Link::Kind::Return, position, 0, exit.kind};
  const u32 variant = exit.kind == Exit::Kind::Variant && exit.steps == 0 ? entry.variant + 1 : 0;
  if (variant == most_variants) return {Link::Kind::Return, position, 0, Exit::Kind::Interpret};
  if (position != entry.position || variant != entry.variant) return {Link::Kind::Direct, position, variant};
  return {keeps_guesses(block, exit, pinned) ? Link::Kind::LoopPastGuesses : Link::Kind::Loop, position, variant};
}

// Only variant 0 has a `Block::depth`, so this never passes `most_variants`.
std::optional<Link> link_when_too_shallow(const Block& block, const BlockEntry& entry) {
  if (block.depth == decltype(block.depth){}) return std::nullopt;
  return Link{Link::Kind::Direct, block.start, entry.variant + 1};
}

std::optional<size_t> pinned_index(std::span<const u32> pinned, u32 field) {
  const auto found = std::ranges::find(pinned, field);
  if (found == pinned.end()) return std::nullopt;
  return static_cast<size_t>(found - pinned.begin());
}

}  // namespace curio::ir
